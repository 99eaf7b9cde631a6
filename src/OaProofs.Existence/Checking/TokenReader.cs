using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;

namespace OaProofs.Existence.Checking;

/// <summary>
/// Reads JSON from start to end in constant memory. The caller says what must come next, and anything else is rejected.
/// </summary>
internal sealed class TokenReader(Stream stream, CancellationToken cancellation = default) : IDisposable
{
    private const int MaxTokenLength = 1 << 16, MaxDigits = 5000, MaxDepth = 256;

    // This takes any byte-order mark into account.
    private readonly StreamReader text = new(stream, bufferSize: MaxTokenLength, leaveOpen: true);
    private readonly char[] characters = new char[MaxTokenLength];
    private readonly byte[] bytes = new byte[MaxTokenLength];
    private readonly Queue<Token> tokens = new();
    private JsonReaderState state = new(new() { MaxDepth = MaxDepth + 1 });
    private int unparsed;
    private bool isAtEnd;
    private RejectionException? fault;

    /// <summary>The kind of the next token, which is <see cref="JsonTokenType.None"/> at the end of the file.</summary>
    public JsonTokenType Next
    {
        get
        {
            while (tokens.Count == 0 && !isAtEnd)
            {
                ReadBlock();
            }

            return tokens.TryPeek(out var token) ? token.Kind
                : fault is null ? JsonTokenType.None
                : throw fault;
        }
    }

    public void StartObject() => Take(JsonTokenType.StartObject, "an object");

    public void EndObject() => Take(JsonTokenType.EndObject, "the end of an object");

    public void StartArray() => Take(JsonTokenType.StartArray, "a list");

    public void EndArray() => Take(JsonTokenType.EndArray, "the end of a list");

    /// <summary>Whether the list that is being read has another item. If not, this reads its end.</summary>
    public bool HasItem()
    {
        if (Next != JsonTokenType.EndArray)
        {
            return true;
        }

        EndArray();
        return false;
    }

    public string Key() => Take(JsonTokenType.PropertyName, "a key").Text!;

    public void Key(string name)
    {
        if (!TryKey(name))
        {
            throw Expected($"the key \"{name}\"");
        }
    }

    /// <summary>Reads this key if it comes next.</summary>
    public bool TryKey(string name) =>
        Next == JsonTokenType.PropertyName && tokens.Peek().Text == name && tokens.TryDequeue(out _);

    public string Text() => Take(JsonTokenType.String, "a string").Text!;

    public int Integer(int least, int greatest)
    {
        var isFit = Next == JsonTokenType.Number && tokens.Peek().Number >= least && tokens.Peek().Number <= greatest;
        return isFit ? tokens.Dequeue().Number!.Value : throw Expected($"a whole number from {least} to {greatest}");
    }

    /// <summary>A list of at most <paramref name="maxCount"/> numbers in a range.</summary>
    public int[] Integers(int least, int greatest, int maxCount)
    {
        List<int> numbers = [];
        StartArray();
        while (HasItem())
        {
            numbers.Add(numbers.Count < maxCount
                ? Integer(least, greatest)
                : throw Expected($"a list of at most {maxCount} numbers"));
        }

        return [.. numbers];
    }

    /// <summary>A long whole number, as a string, so that no program that copies the file rounds it.</summary>
    public BigInteger LongInteger()
    {
        var digits = Text();
        var count = digits.AsSpan().TrimStart("+-").Length;
        RejectionException.UnlessWithinLimit(
            count <= MaxDigits, $"a number has more than {MaxDigits} digits, the limit");
        return BigInteger.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new RejectionException("expected a whole number in a string");
    }

    /// <summary>Passes over one token, and says whether there was one.</summary>
    public bool Skip() => Next != JsonTokenType.None && tokens.TryDequeue(out _);

    public void Dispose() => text.Dispose();

    private Token Take(JsonTokenType kind, string name) => Next == kind ? tokens.Dequeue() : throw Expected(name);

    private RejectionException Expected(string what) => new(tokens.TryPeek(out var found) switch
    {
        true when found.Number is { } number => $"expected {what}, and found {number}",
        true when found.Text is { Length: <= 40 } words => $"expected {what}, and found \"{words}\"",
        _ => $"expected {what}",
    });

    // A fault waits until the tokens before it are taken, so that a file that is cut short still shows its statement.
    private void ReadBlock()
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            var count = text.ReadBlock(characters, 0, MaxTokenLength - unparsed);
            var length = unparsed + Encoding.ASCII.GetBytes(characters, 0, count, bytes, unparsed);
            isAtEnd = count == 0;
            Parse(bytes.AsSpan(0, length));
        }
        catch (Exception error) when (error is JsonException or InvalidDataException or InvalidOperationException)
        {
            fault = error switch
            {
                InvalidDataException => new(error.Message),
                _ when unparsed == MaxTokenLength =>
                    new($"a value is longer than {MaxTokenLength} characters, the limit", isPastLimit: true),
                _ when isAtEnd => new("the file is cut short"),
                JsonException { LineNumber: { } line } => new($"the JSON is invalid at line {line + 1}"),
                _ => new("a string is not valid Unicode"),
            };
            isAtEnd = true;
        }
    }

    private void Parse(Span<byte> block)
    {
        Utf8JsonReader json = new(block, isAtEnd, state);
        while (json.Read())
        {
            if (json.CurrentDepth >= MaxDepth)
            {
                fault = new($"the JSON has a depth of more than {MaxDepth}, the limit", isPastLimit: true);
                isAtEnd = true;
                return;
            }

            tokens.Enqueue(json.TokenType switch
            {
                JsonTokenType.Number when json.TryGetInt32(out var number) => new(json.TokenType, number, null),
                JsonTokenType.String or JsonTokenType.PropertyName => new(json.TokenType, null, json.GetString()),
                _ => new(json.TokenType, null, null),
            });
        }

        state = json.CurrentState;
        var rest = block[(int)json.BytesConsumed..];
        rest.CopyTo(block);
        unparsed = rest.Length;
    }

    private readonly record struct Token(JsonTokenType Kind, int? Number, string? Text);
}
