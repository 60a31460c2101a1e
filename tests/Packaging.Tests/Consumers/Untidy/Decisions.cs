using CommunityToolkit.Mvvm.ComponentModel;
using FuelCodegen;

[CanonicalSerializable]
public partial record Link(ulong Id, Uri Site);

[CanonicalSerializable]
public partial record Locked(uint Second, ulong First);

[CanonicalSerializable]
public partial record Pinned(ulong A, [WireOffset(16)] ulong B, [WireLength(20)] byte[] Padded);

[CanonicalSerializable]
public abstract partial record Shape
{
    [Variant(0)] public partial record Dot : Shape;

    public record Ring : Shape;
}

[CanonicalSerializable]
public partial class Profile : ObservableObject
{
    [ObservableProperty] private uint _age;
}
