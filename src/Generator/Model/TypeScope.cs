namespace FuelCodegen.Generator.Model;

/// <summary>Where a partial type is declared, which is all that it takes to declare another part of it.</summary>
/// <param name="Namespace">Empty for the global one.</param>
/// <param name="Declarations">Such as <c>partial record Row&lt;T&gt;</c>, outermost first, ending with the type's own.</param>
/// <param name="Name">The type, fully qualified.</param>
/// <param name="SimpleName">The type's own name, unescaped.</param>
/// <param name="DisplayName">The type as messages name it, such as <c>Input.Coin</c>.</param>
internal sealed record TypeScope(string Namespace, EquatableArray<string> Declarations, string Name, string SimpleName, string DisplayName, string HintName);
