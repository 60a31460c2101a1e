using System.Runtime.Serialization;
using MemoryPack;

namespace FuelCodegen.Rounds.Rows;

// MessagePack-CSharp needs public types. It takes an ordered DataMember for an integer key, which is its fastest form.
// MemoryPack copies a struct with no references as one block, and an array of them too.
[CanonicalSerializable, PostcardSerializable, DataContract]
public readonly partial record struct Point(
    [property: DataMember(Order = 0)] ulong X,
    [property: DataMember(Order = 1)] ulong Y,
    [property: DataMember(Order = 2)] ulong Z);

[CanonicalSerializable, PostcardSerializable, MemoryPackable, DataContract]
public sealed partial record Order(
    [property: DataMember(Order = 0)] ulong Number,
    [property: DataMember(Order = 1)] string Customer,
    [property: DataMember(Order = 2)] bool IsPaid,
    [property: DataMember(Order = 3)] ulong? Discount,
    [property: DataMember(Order = 4)] ulong[] Amounts);

[CanonicalSerializable, PostcardSerializable, MemoryPackable, DataContract]
public sealed partial record Numbers([property: DataMember(Order = 0)] ulong[] Items);

[CanonicalSerializable, PostcardSerializable, MemoryPackable, DataContract]
public sealed partial record Hashes([property: DataMember(Order = 0)] Bytes32[] Items);

[CanonicalSerializable, PostcardSerializable, MemoryPackable, DataContract]
public sealed partial record Points([property: DataMember(Order = 0)] Point[] Items);

[CanonicalSerializable, PostcardSerializable, MemoryPackable, DataContract]
public sealed partial record Names([property: DataMember(Order = 0)] string[] Items);

[CanonicalSerializable, PostcardSerializable, MemoryPackable, DataContract]
public sealed partial record Orders([property: DataMember(Order = 0)] List<Order> Items);
