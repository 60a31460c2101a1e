namespace FuelCodegen.Codecs;

/// <summary>Lets generated code reach the <see cref="IPostcard{T}.Compare"/> that a marked type implements explicitly.</summary>
public static class PostcardOrder
{
    /// <inheritdoc cref="IPostcard{T}.Compare"/>
    public static int Compare<T>(in T left, in T right)
        where T : IPostcard<T> => T.Compare(left, right);
}
