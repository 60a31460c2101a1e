using System.Buffers;

namespace FuelCodegen.Runtime.Tests.Layouts;

internal sealed class Segments : ReadOnlySequenceSegment<byte>
{
    /// <summary>The bytes as a sequence of pieces of one size.</summary>
    public static ReadOnlySequence<byte> Of(byte[] bytes, int size)
    {
        var pieces = bytes.Chunk(size).Select((piece, i) => new Segments { Memory = piece, RunningIndex = i * size }).ToList();
        foreach (var (piece, next) in pieces.Zip(pieces.Skip(1)))
        {
            piece.Next = next;
        }

        return new ReadOnlySequence<byte>(pieces[0], 0, pieces[^1], pieces[^1].Memory.Length);
    }
}
