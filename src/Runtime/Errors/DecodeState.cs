using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>The first failure of a decode and what it has spent of its limits. Every layout's reader holds one.</summary>
internal struct DecodeState(DecodeOptions options)
{
    private int _depth;
    private long _claimedBytes;
    private long _emptyElements;

    public readonly DecodeOptions Options { get; } = options;

    public DecodeException? Error { readonly get; private set; }

    /// <summary>Whether an exception from a user's constructor, setter or codec is its way of refusing the bytes.</summary>
    public static bool IsRefusal(Exception exception) => exception is not (CodecException or OutOfMemoryException);

    public void Fail(DecodeErrorKind kind, int offset, string reason, Exception? cause = null) =>
        Error ??= new DecodeException(kind, offset, reason, cause);

    /// <summary>Fails because <paramref name="needed"/> bytes are not there, be it for the input's end or for the size limit.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void FailShort(int offset, UInt128 needed, int left, string subject = "needs")
    {
        if (needed + (uint)offset > (uint)Options.MaxSize)
        {
            Fail(DecodeErrorKind.SizeLimit, offset, $"{subject} {needed} bytes, which takes the value past the limit of {Options.MaxSize}");
        }
        else
        {
            Fail(DecodeErrorKind.UnexpectedEnd, offset, $"{subject} {needed} bytes, {left} left");
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void FailTrailing(int offset, int count) => Error ??= DecodeException.Trailing(offset, count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Enter(int offset)
    {
        if (Depth.Allows(++_depth, Options.MaxDepth))
        {
            return true;
        }

        FailDeep(offset);
        return false;
    }

    public void Leave() => _depth--;

    /// <summary>
    /// Checks a list's count before anything is allocated for it. No two elements share bytes, so the claims of all lists
    /// together must fit the input too: that stops nested lists from each claiming all that is left.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Claim(ulong count, int minElementSize, int offset, int inputLength)
    {
        if (minElementSize == 0)
        {
            return ClaimEmpty(count, offset);
        }

        long needed = (long)count * minElementSize;
        if (count <= int.MaxValue && needed <= inputLength - offset && _claimedBytes + needed <= inputLength)
        {
            _claimedBytes += needed;
            return true;
        }

        FailClaim(count, minElementSize, offset, inputLength);
        return false;
    }

    private bool ClaimEmpty(ulong count, int offset)
    {
        if (count > (ulong)(Options.MaxEmptyElements - _emptyElements))
        {
            Fail(DecodeErrorKind.SizeLimit, offset, $"{count} elements that take no bytes exceed the limit of {Options.MaxEmptyElements} in one value");
            return false;
        }

        _emptyElements += (long)count;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailClaim(ulong count, int minElementSize, int offset, int inputLength)
    {
        int left = (int)Math.Min(inputLength - offset, inputLength - _claimedBytes);
        FailShort(offset, (UInt128)count * (uint)minElementSize, left, $"a count of {count} needs at least");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailDeep(int offset) => Fail(DecodeErrorKind.DepthLimit, offset, Depth.Describe(_depth, Options.MaxDepth));
}
