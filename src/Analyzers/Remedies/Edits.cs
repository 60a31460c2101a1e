using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Analyzers.Remedies;

/// <summary>The changes that fixes are made of.</summary>
internal static class Edits
{
    /// <summary>Makes each part of a type, and of the types around it, partial.</summary>
    public static IEnumerable<Edit> MakePartial(INamedTypeSymbol type) => type.AndContainers()
        .SelectMany(level => level.UserSyntax())
        .OfType<TypeDeclarationSyntax>()
        .Where(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword))
        .Select(part => Edit.Insert(part, part.Keyword.SpanStart, "partial "));

    /// <summary>
    /// Puts one of our attributes on a type, member or parameter: on a line of its own if the declaration starts one and is no parameter.
    /// </summary>
    public static IEnumerable<Edit> AddAttribute(SyntaxNode declared, Compilation compilation, string name, string arguments = "") =>
        AddAttributes(declared, [Spell(declared, compilation, "FuelCodegen", name, "Attribute") + arguments]);

    /// <param name="attributes">Each as it stands between its brackets.</param>
    public static IEnumerable<Edit> AddAttributes(SyntaxNode declared, IEnumerable<string> attributes)
    {
        // Fields that share a declaration share their type and attributes, and so the diagnostic.
        declared = declared is VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax field } ? field : declared;
        if (declared is not (ParameterSyntax or MemberDeclarationSyntax))
        {
            return [];
        }

        int start = declared.ChildNodesAndTokens().First(child => !child.IsKind(SyntaxKind.AttributeList)).SpanStart;
        string after = declared is ParameterSyntax ? " " : BreakBefore(declared, start);
        return [Edit.Insert(declared, start, string.Concat(attributes.Select(attribute => $"[{attribute}]{after}")))];
    }

    /// <summary>Lets decoding set a get-only property. An override has the accessors of its base, so neither can gain one alone.</summary>
    public static IEnumerable<Edit> AddInit(ISymbol? member, Compilation compilation) =>
        member is IPropertySymbol { SetMethod: null, IsOverride: false, IsPartialDefinition: false } property
        && !TypeCatalog.Of(compilation)
            .DescendantsOf(property.ContainingType)
            .SelectMany(heir => heir.GetMembers(property.Name))
            .Any(other => other.IsOverride)
        && property.UserSyntax().FirstOrDefault() is PropertyDeclarationSyntax { AccessorList.Accessors: { Count: 1 } accessors }
            ? [Edit.Insert(accessors[0], accessors[0].Span.End, " init;")]
            : [];

    public static Edit RemoveAttribute(AttributeSyntax attribute)
    {
        var list = (AttributeListSyntax)attribute.Parent!;
        int index = list.Attributes.IndexOf(attribute);
        if (list.Attributes.Count > 1)
        {
            var span = index == 0
                ? TextSpan.FromBounds(attribute.SpanStart, list.Attributes[1].SpanStart)
                : TextSpan.FromBounds(list.Attributes.GetSeparator(index - 1).SpanStart, attribute.Span.End);
            return Edit.Replace(list, span, "");
        }

        // The white space after it goes too, so that what follows takes its place.
        var text = list.SyntaxTree.GetText();
        int end = list.Span.End;
        while (end < text.Length && char.IsWhiteSpace(text[end]))
        {
            end++;
        }

        return Edit.Replace(list, TextSpan.FromBounds(list.SpanStart, end), "");
    }

    /// <summary>A type's name as code at this place can write it: with its namespace, unless that is in scope.</summary>
    /// <param name="suffix">The end of its name that code leaves out.</param>
    public static string Spell(SyntaxNode at, Compilation compilation, string space, string name, string suffix = "")
    {
        var found = compilation.GetSemanticModel(at.SyntaxTree).LookupNamespacesAndTypes(at.SpanStart, name: name + suffix);
        return !found.IsEmpty && found.All(symbol => symbol is ITypeSymbol type && type.IsIn(space)) ? name : $"{space}.{name}";
    }

    /// <summary>
    /// What puts the next text where this position's was: the file's own line break and indent, or in the middle of a line a space.
    /// </summary>
    private static string BreakBefore(SyntaxNode within, int position)
    {
        var text = within.SyntaxTree.GetText();
        var line = text.Lines.GetLineFromPosition(position);
        string before = text.ToString(TextSpan.FromBounds(line.Start, position));
        return string.IsNullOrWhiteSpace(before) ? text.LineBreak() + before : " ";
    }

    /// <summary>The line break that a file uses.</summary>
    public static string LineBreak(this SourceText text) =>
        text.Lines.Count > 1 ? text.ToString(TextSpan.FromBounds(text.Lines[0].End, text.Lines[0].EndIncludingLineBreak)) : "\n";
}
