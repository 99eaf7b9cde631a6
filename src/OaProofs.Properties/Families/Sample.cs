using System.Runtime.CompilerServices;

namespace OaProofs.Properties;

/// <summary>Something that was drawn for a design.</summary>
public abstract class Sample
{
    private protected Sample(Design design, int[] word)
    {
        Design = design;
        Word = word;
        Factorial = new(design.Levels);
    }

    /// <summary>The levels and the strength.</summary>
    public Design Design { get; }

    /// <summary>The runs of that design.</summary>
    public FullFactorial Factorial { get; }

    /// <summary>The random choices that it was made from. Any word makes sense for any design.</summary>
    internal int[] Word { get; }

    /// <summary>The design of a case that is one, is a sample, or is a tuple that starts with either.</summary>
    internal static Design? DesignOf(object? value) => value switch
    {
        Design design => design,
        Sample sample => sample.Design,
        ITuple { Length: > 0 } parts => DesignOf(parts[0]),
        _ => null,
    };
}
