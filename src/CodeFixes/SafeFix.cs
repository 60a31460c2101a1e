using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace FuelCodegen.CodeFixes;

/// <summary>
/// A fix that a tool may apply unattended. It only adds text, and it takes no member off the wire, chooses no tag,
/// and silences no check of the wire.
/// </summary>
public abstract class SafeFix : SourceFix
{
    private protected SafeFix(params DiagnosticDescriptor[] fixable)
        : base(fixable)
    {
    }

    /// <inheritdoc/>
    public sealed override FixAllProvider GetFixAllProvider() => new FixAll();
}
