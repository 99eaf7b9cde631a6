using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using OaProofs.Core;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace OaProofs.Cli.Output;

/// <summary>
/// Results go to standard output; messages go to standard error, and progress only if that is a terminal.
/// </summary>
internal sealed class Terminal(
    TextWriter output, TextWriter error, bool outIsTerminal = false, bool errorIsTerminal = false)
{
    private const int PipedWidth = 120;

    public TextWriter Out => output;

    public TextWriter Error => error;

    /// <summary>Whether the work was cancelled because nothing reads the results any more.</summary>
    public bool IsUnread { get; set; }

    public bool ShowsProgress => errorIsTerminal;

    /// <summary>What a time limit goes by. Tests replace it, so as not to depend on the machine's speed.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public int Width => outIsTerminal && Console.WindowWidth > 0 ? Console.WindowWidth : PipedWidth;

    /// <summary>Users' text made harmless: control and direction characters become visible escapes.</summary>
    public static string Plain(string text) =>
        string.Concat(text.Select(c =>
            char.GetUnicodeCategory(c) is UnicodeCategory.Control or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
                ? $"\\u{(int)c:x4}"
                : $"{c}"));

    /// <summary>One line of results, made <see cref="Plain"/>.</summary>
    public void Line(string text = "") => output.WriteLine(Plain(text));

    /// <summary>One line on standard error, made <see cref="Plain"/>.</summary>
    public void Message(string text) => error.WriteLine($"oaproofs: {Plain(text)}");

    /// <summary>Ends cancelled work. A closed pipe gets no message, as with other programs.</summary>
    public ExitCode Cancelled()
    {
        if (IsUnread)
        {
            return ExitCode.PipeClosed;
        }

        Message("cancelled");
        return ExitCode.Cancelled;
    }

    /// <summary>A table or other Spectre layout, in colour only on a terminal that wants it.</summary>
    public void Show(IRenderable layout, int mostColumns = int.MaxValue)
    {
        var text = new StringWriter();
        var console = Create(text, outIsTerminal);
        console.Profile.Width = Math.Min(Width, mostColumns);
        console.Write(layout);
        foreach (var line in text.ToString().TrimEnd().Split('\n'))
        {
            output.WriteLine(line.TrimEnd());
        }
    }

    /// <summary>One JSON object on one line, whose members <paramref name="members"/> writes.</summary>
    public void Json(Action<Utf8JsonWriter> members) => Json((json, _) => members(json));

    /// <summary>
    /// The same for an object too long to hold in memory. Nothing is printed before the end, so that a failure prints
    /// nothing, except when <paramref name="members"/> calls its second argument, which prints what there is so far.
    /// </summary>
    public void Json(Action<Utf8JsonWriter, Action> members)
    {
        ArrayBufferWriter<byte> buffer = new();
        using var json = new Utf8JsonWriter(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        members(json, PrintSoFar);
        json.WriteEndObject();
        PrintSoFar();
        output.WriteLine();

        void PrintSoFar()
        {
            json.Flush();
            output.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
            buffer.ResetWrittenCount();
        }
    }

    /// <summary>Runs long work, which may report what it is doing from any thread.</summary>
    public T WithProgress<T>(Func<IProgress<ProgressReport>?, T> work)
    {
        if (!errorIsTerminal)
        {
            return work(null);
        }

        output.Flush();
        return Create(error, isTerminal: true).Status()
            .Start("working", status => work(new StatusLine(text => status.Status(Markup.Escape(Plain(text))))));
    }

    private static IAnsiConsole Create(TextWriter writer, bool isTerminal)
    {
        var ansi = isTerminal && Environment.GetEnvironmentVariable("TERM") != "dumb";
        var colour = ansi && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        return AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = ansi ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = colour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
            Interactive = ansi ? InteractionSupport.Yes : InteractionSupport.No,
            Enrichment = new() { UseDefaultEnrichers = false },
        });
    }
}
