namespace FuelCodegen;

/// <summary>Collects the fields that validation passes, under the path of the member that it is in.</summary>
internal sealed class LayoutRecorder
{
    private const int BytesShown = 32;

    private readonly List<LayoutField> _fields = [];
    private readonly Stack<(string Path, bool IsMalleable)> _outer = new();
    private (string Path, bool IsMalleable) _current = ("", false);

    public static string Describe(ReadOnlySpan<byte> bytes) => bytes.Length <= BytesShown
        ? $"0x{Convert.ToHexStringLower(bytes)}"
        : $"0x{Convert.ToHexStringLower(bytes[..BytesShown])}... ({bytes.Length} bytes)";

    public void Enter(string member, bool malleable) => Push(PathOf(member), malleable);

    public void Enter(int index) => Push($"{_current.Path}[{index}]", malleable: false);

    public void Leave() => _current = _outer.Pop();

    public void Add(int offset, int length, int padding, LayoutFieldKind kind, string text, string? name) =>
        _fields.Add(new LayoutField(name is null ? _current.Path : PathOf(name), kind, offset, length, padding, Printable.Escape(text), _current.IsMalleable));

    public LayoutField[] InOrder() => [.. _fields.OrderBy(field => field.Offset)];

    private string PathOf(string member) => _current.Path.Length == 0 ? member : $"{_current.Path}.{member}";

    private void Push(string path, bool malleable)
    {
        _outer.Push(_current);
        _current = (path, _current.IsMalleable || malleable);
    }
}
