namespace OaProofs.Core;

/// <summary>A part of a library's API that an error or a note points to, perhaps with a value to give it.</summary>
public sealed class Setting
{
    internal Setting(string name, object? value = null)
    {
        Name = name;
        Value = value;
    }

    /// <summary>The property, parameter or method as C# names it, such as <c>ReadOptions.Lines</c>.</summary>
    public string Name { get; }

    /// <summary>A value of that property's or parameter's type, or null if none is meant.</summary>
    public object? Value { get; }

    /// <summary>Such as <c>ReadOptions.Lines = "2-9"</c>.</summary>
    public override string ToString() => Value switch
    {
        null => Name,
        string text => $"{Name} = \"{text}\"",
        Enum choice => $"{Name} = {choice.GetType().Name}.{choice}",
        _ => $"{Name} = {Value}",
    };

    internal Setting To(object value) => new(Name, value);
}
