using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Text;

/// <summary>Follows a file's tokens into and out of the bodies of its type and of those around it.</summary>
internal sealed class Nesting(Tokens tokens, Surroundings surroundings)
{
    private int _entered;
    private bool _isBeforeBody;

    public int Braces { get; private set; }

    /// <summary>Whether the last token was the name in a container's declaration.</summary>
    public bool IsAtContainer { get; private set; }

    public void Visit(int index)
    {
        IsAtContainer = Braces == _entered
            && _entered < surroundings.Containers.Count
            && tokens.Is(index, surroundings.Containers[_entered].Name)
            && FileNames.IsDeclaredAsType(tokens, index);
        _isBeforeBody |= IsAtContainer;
        if (tokens[index].Kind != TokenKind.Symbol)
        {
            return;
        }

        if (tokens.Is(index, "{"))
        {
            Braces++;
            _entered += _isBeforeBody ? 1 : 0;
            _isBeforeBody = false;
        }
        else if (tokens.Is(index, "}"))
        {
            Braces--;
            _entered = Math.Min(_entered, Braces);
        }
    }

    /// <summary>Whether we are in the body of the type whose nested types have this prefix.</summary>
    public bool IsInside(string prefix)
    {
        for (int i = 0; i < _entered; i++)
        {
            if (surroundings.Containers[i].Prefix == prefix)
            {
                return true;
            }
        }

        return false;
    }
}
