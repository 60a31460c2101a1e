using System.Runtime.CompilerServices;
using FuelCodegen.Codecs;

namespace FuelCodegen;

/// <summary>
/// Reads Sway's encoding. Bad bytes throw nothing: the reader remembers its first failure, and what it returns after that means nothing.
/// </summary>
public ref partial struct SwayReader
{
    /// <summary>Reads a big-endian word; 0 on failure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong ReadWord() => IntegerBytes.BigEndian(Core.TakeBits<ulong>());

    /// <summary>The variant number that comes next, without moving past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong PeekTag()
    {
        int start = Position;
        ulong tag = ReadWord();
        Core.Position = start;
        return tag;
    }

    /// <summary>Reads a variant's number, and says whether it is this one. If not, it fails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ExpectTag(ulong tag)
    {
        int start = Position;
        return Core.IsTag(ReadWord(), tag, start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong ReadUncheckedCount() => ReadWord();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool ReadPresence()
    {
        ulong tag = ReadWord();
        if (tag > 1)
        {
            FailOption(tag);
        }

        return tag == 1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailOption(ulong tag) =>
        Fail(DecodeErrorKind.UnknownTag, Position - sizeof(ulong), $"Option has no variant with tag {tag}");
}
