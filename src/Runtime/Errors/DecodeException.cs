using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>The only exception that bad bytes cause. It says what is wrong, at which byte, and in which member.</summary>
public sealed class DecodeException : Exception
{
    private readonly Stack<string> _steps = new();

    internal DecodeException(DecodeErrorKind kind, int offset, string reason, Exception? cause = null)
        : base(null, cause)
    {
        Kind = kind;
        Offset = offset;
        Reason = reason;
    }

    /// <summary>Why the bytes were refused.</summary>
    public DecodeErrorKind Kind { get; }

    /// <summary>Where the fault is, counted from the first byte of the input.</summary>
    public int Offset { get; }

    /// <summary>The member that was being read, such as <c>Inputs[2].Predicate</c>. It is empty for the outermost value.</summary>
    public string Path => string.Concat(_steps).TrimStart('.');

    /// <summary>What is wrong, without the path and offset.</summary>
    public string Reason { get; }

    /// <inheritdoc/>
    public override string Message => _steps.Count == 0 ? $"At byte {Offset}: {Reason}" : $"{Path} at byte {Offset}: {Reason}";

    internal static DecodeException Trailing(int offset, long count) =>
        new(DecodeErrorKind.TrailingBytes, offset, count == 1 ? "1 byte follows the value" : $"{count} bytes follow the value");

    // The path is built on the way out of a failed decode, so that success pays nothing for it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal void Within(string member) => _steps.Push("." + member);

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal void Within(int index) => _steps.Push($"[{index}]");
}
