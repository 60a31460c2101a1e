namespace FuelCodegen.Generator.Text;

/// <summary>A name that starts with <c>global::</c>, and what the tokens around it say of its use.</summary>
/// <param name="First">The token <c>global</c>.</param>
/// <param name="Parts">The token of each identifier between its dots. The last ones may be members.</param>
/// <param name="Next">The token after it.</param>
internal readonly record struct QualifiedName(Tokens Tokens, int First, List<int> Parts, int Next)
{
    private static readonly string[] TypeOperators = ["typeof", "default", "sizeof"];
    private static readonly string[] InfixWords = ["and", "as", "is", "or", "switch", "when", "with"];

    /// <summary>Whether only a type can stand here, so that no field, property, method or local can hide it. False when in doubt.</summary>
    public bool IsType => Tokens[First].IsInTypeArguments
        || Tokens.Is(First - 1, "new")
        || (Tokens.IsWord(Next) && !Tokens.IsAny(Next, InfixWords))
        || (Tokens.Is(Next, "?") && Tokens.IsAttached(Next) && Tokens.IsWord(Next + 1))
        || (Tokens.Is(Next, "[") && Tokens.Is(Next + 1, "]"))
        || (Tokens.Is(First - 1, "(") && Tokens.Is(Next, ")") && (Tokens.IsAny(First - 2, TypeOperators) || IsCast));

    private bool IsCast => Tokens.IsWord(Next + 1) && Tokens.IsAttached(Next + 1);

    public static QualifiedName At(Tokens tokens, int first)
    {
        List<int> parts = [];
        int next = first + 1;
        do
        {
            parts.Add(next + 1);
            next += 2;
            next = tokens.Is(next, "<") && tokens.Opens(next) ? tokens.Closing(next) + 1 : next;
        }
        while (tokens.Is(next, ".") && tokens.IsWord(next + 1));

        return new QualifiedName(tokens, first, parts, next);
    }

    /// <summary>All that comes before a part.</summary>
    public string PrefixOf(int part) => Tokens.Text.Substring(Tokens[First].Start, Tokens[part].Start - Tokens[First].Start);

    public bool IsGeneric(int part) => Tokens.IsAttached(part + 1) && (Tokens.Is(part + 1, "<") || Tokens.Is(part + 1, "{"));

    public bool MayBeAttribute(int part) => Tokens[First].Enclosing == '[' && part + 1 == Next;

    /// <summary>Whether it is one of the attributes on a line of their own.</summary>
    public bool IsAttribute(int part)
    {
        int first = First;
        while (Tokens[first].Depth > 0)
        {
            first--;
        }

        bool listFillsLine = Tokens[first - 1].Kind == TokenKind.NewLine && Tokens[Tokens.Closing(first) + 1].Kind == TokenKind.NewLine;
        return MayBeAttribute(part) && Tokens[First].Depth == 1 && listFillsLine && !Tokens.Is(First - 1, "new");
    }
}
