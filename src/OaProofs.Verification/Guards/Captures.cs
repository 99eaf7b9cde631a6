using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace OaProofs.Verification.Guards;

/// <summary>
/// The variables that an author's lambdas have captured, as they were when the lambdas were handed over. C# captures a
/// variable and not its value, so in a for loop every lambda that is run later sees the last k.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "The types are those of objects that exist.")]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A field that is trimmed away is not watched.")]
internal sealed class Captures
{
    private const BindingFlags OwnFields =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly Dictionary<object, (FieldInfo Field, object? Value)[]> earlier =
        new(ReferenceEqualityComparer.Instance);

    private string[]? changes;

    /// <param name="deferred">Lambdas, and sequences that are not worked out until they are read.</param>
    public Captures(params object[] deferred) => Array.ForEach(deferred, Record);

    /// <summary>Notes what has changed, before running the lambdas changes more. Only the first call counts.</summary>
    public void Close() => changes ??=
    [
        .. from holder in earlier
           where IsClosure(holder.Key.GetType())
           from variable in holder.Value
           let now = variable.Field.GetValue(holder.Key)
           where variable.Value is not null && !variable.Value.Equals(now)
           select $"'{variable.Field.Name}' changed from {variable.Value} to {now}",
    ];

    /// <summary>Why a verdict is in doubt, if it is another with the variables as they were; else null.</summary>
    public string? Doubt(Verdict verdict, Func<Verdict> withEarlierValues) =>
        changes is [_, ..] && withEarlierValues() != verdict
            ? $"a lambda captured a variable, as of a for loop, and not its value: {string.Join(" and ", changes)}"
            : null;

    /// <summary>A copy of one of the lambdas or sequences, with the variables as they were.</summary>
    public T AsItWas<T>(T deferred) => (T)Restore(deferred, new(ReferenceEqualityComparer.Instance))!;

    private static bool IsClosure(Type type) => type.Name.StartsWith("<>c__DisplayClass", StringComparison.Ordinal);

    // An iterator, a query or a Lazy can hold a closure in turn.
    private static bool IsDeferred(Type type) =>
        type.Name.Contains(">d", StringComparison.Ordinal)
        || (type.Namespace == "System.Linq" && type.Name.Contains("Iterator", StringComparison.Ordinal))
        || type.Name == typeof(Lazy<>).Name;

    private static IEnumerable<FieldInfo> Fields(Type? type) =>
        type is null ? [] : type.GetFields(OwnFields).Concat(Fields(type.BaseType));

    private void Record(object? value)
    {
        var holder = value is Delegate lambda ? lambda.Target : value;
        if (holder?.GetType() is { } type && (IsClosure(type) || IsDeferred(type)) && !earlier.ContainsKey(holder))
        {
            var variables = earlier[holder] = [.. Fields(type).Select(field => (field, field.GetValue(holder)))];
            Array.ForEach(variables, variable => Record(variable.Value));
        }
    }

    private object? Restore(object? value, Dictionary<object, object> copies)
    {
        if (value is Delegate { HasSingleTarget: true, Target: { } target } lambda && earlier.ContainsKey(target))
        {
            return lambda.Method.CreateDelegate(lambda.GetType(), Restore(target, copies));
        }

        if (value is null || !earlier.TryGetValue(value, out var variables))
        {
            return value;
        }

        if (!copies.TryGetValue(value, out var copy))
        {
            copies[value] = copy = RuntimeHelpers.GetUninitializedObject(value.GetType());
            Array.ForEach(variables, variable => variable.Field.SetValue(copy, Restore(variable.Value, copies)));
        }

        return copy;
    }
}
