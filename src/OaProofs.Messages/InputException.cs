namespace OaProofs.Core;

/// <summary>Input that is malformed, ambiguous or past a stated limit.</summary>
public sealed class InputException : Exception
{
    /// <summary>An error that names no setting.</summary>
    /// <param name="message">One line that names the cause.</param>
    /// <param name="inner">The error that revealed it, if any.</param>
    public InputException(string message, Exception? inner = null)
        : this($"{message}", remedy: null, inner)
    {
    }

    private InputException(Phrase cause, Phrase? remedy, Exception? inner)
        : base(Join(cause, remedy).ToString(), inner)
    {
        Cause = cause;
        Remedy = remedy;
    }

    /// <summary>What is wrong. Its settings, if it has any, are those at fault.</summary>
    public Phrase Cause { get; }

    /// <summary>What to do about it, where that is known. Its settings are those that would settle it.</summary>
    public Phrase? Remedy { get; }

    /// <summary>The message, with each setting as <paramref name="word"/> gives it.</summary>
    public string Describe(Func<Setting, string> word) => Join(Cause, Remedy).Describe(word);

    internal static InputException Of(Phrase cause, Phrase? remedy = null, Exception? inner = null) =>
        new(cause, remedy, inner);

    /// <summary>The same error, said of a file.</summary>
    internal InputException In(string file) => new($"{file}: {Cause}", Remedy, this);

    private static Phrase Join(Phrase cause, Phrase? remedy) => remedy is null ? cause : (Phrase)$"{cause}; {remedy}";
}
