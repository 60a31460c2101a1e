namespace FuelCodegen.Transactions;

/// <summary>
/// The way between a value and the shape that Rust's serde gives it. A shape's invariants see to it that the way back cannot fail.
/// </summary>
internal interface IShapeOf<T, TShape>
{
    static abstract TShape ToShape(T value);

    static abstract T ToValue(TShape shape);
}

/// <summary>Gives a type the Postcard bytes of its shape.</summary>
internal interface IPostcardAs<T, TShape, TWay> : IPostcard<T>
    where TShape : IPostcard<TShape>
    where TWay : IShapeOf<T, TShape>
{
    static long IPostcard<T>.SizeOf(in T value, PostcardSizer sizer) => TShape.SizeOf(TWay.ToShape(value), sizer);

    static void IPostcard<T>.Encode(in T value, ref PostcardWriter writer) => TShape.Encode(TWay.ToShape(value), ref writer);

    static int IPostcard<T>.Compare(in T left, in T right) => TShape.Compare(TWay.ToShape(left), TWay.ToShape(right));

    static T IPostcard<T>.Decode(ref PostcardReader reader)
    {
        var shape = TShape.Decode(ref reader);
        return reader.Failed ? default! : TWay.ToValue(shape);
    }
}

/// <summary>Gives a variant the Postcard bytes of its union.</summary>
internal interface IPostcardVariant<T, TUnion> : IPostcard<T>
    where T : class, TUnion
    where TUnion : class, IPostcard<TUnion>
{
    static long IPostcard<T>.SizeOf(in T value, PostcardSizer sizer) => TUnion.SizeOf(value, sizer);

    static void IPostcard<T>.Encode(in T value, ref PostcardWriter writer) => TUnion.Encode(value, ref writer);

    static int IPostcard<T>.Compare(in T left, in T right) => TUnion.Compare(left, right);

    static T IPostcard<T>.Decode(ref PostcardReader reader)
    {
        int start = reader.Position;
        var value = TUnion.Decode(ref reader);
        if (!reader.Failed && value is not T)
        {
            reader.Fail(DecodeErrorKind.UnknownTag, start, $"expected a {typeof(T).Name}, found a {value.GetType().Name}");
        }

        return (value as T)!;
    }
}
