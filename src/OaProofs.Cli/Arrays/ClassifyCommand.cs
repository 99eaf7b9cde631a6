using System.CommandLine;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;
using OaProofs.Core;

namespace OaProofs.Cli.Arrays;

internal sealed class ClassifyCommand : ToolCommand
{
    private readonly Option<int?> runs = Flags.Runs();
    private readonly Option<int?> symbols = Flags.Symbols();
    private readonly Option<int?> strength = Flags.Strength();
    private readonly Option<int?> maxFactors = Flags.Number("--max-k", "Stop after this many factors.", "-k");
    private readonly RelationOption under = new("When arrays are in one class; isomorphism unless given.");

    private readonly Option<string?> levels = new("--levels")
    {
        Description = "The level count of each factor, in the order in which they are added, such as 4,3,2^5.",
        HelpName = "LIST",
    };

    private readonly Option<string?> output = new("--out")
    {
        Description = "Write a file of arrays for each k here; the same command resumes.",
        HelpName = "DIR",
    };

    private readonly Option<string[]> from = new("--from")
    {
        Description = "Start from these arrays, one from each class with some number of factors.",
        HelpName = "FILE",
        Arity = ArgumentArity.OneOrMore,
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string?> shard = new("--shard")
    {
        Description = "Extend only share I of M of the arrays in --from.",
        HelpName = "I/M",
    };

    private readonly Option<string?> deal = Flags.Choice(
        "--deal", "How --shard deals the arrays: every M-th (the default), or in M blocks.", "cyclic", "blocks");

    private readonly Option<bool> audit = new("--audit")
    {
        Description = "Count the frequency vectors twice at each k, and exit 1 if the sums differ.",
    };

    private readonly Option<string?> best = new("--best")
    {
        Description = "Write an array of least aberration with the last k here, as CSV.",
        HelpName = "FILE",
    };

    public ClassifyCommand()
        : base("classify", "List one orthogonal array from each class, for k = t + 1, t + 2 and so on.")
    {
        Option[] options =
            [runs, symbols, levels, strength, maxFactors, under.Option, audit, best, output, from, shard, deal, Json];
        Array.ForEach(options, Add);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var family = ReadFamily(arguments);
        var bestFile = arguments.GetValue(best);
        ClassificationOptions options = new()
        {
            MaxFactors = arguments.GetValue(maxFactors),
            Folder = arguments.GetValue(output),
            ParentFiles = arguments.GetValue(from) ?? [],
            Shard = ReadShard(arguments),
            Audit = arguments.GetValue(audit),
            FindLeastAberration = bestFile is not null,
        };

        // The library has the better reason to refuse OD-equivalence.
        if (bestFile is not null && options.MaxFactors is null && family is { Levels: [], Under: Relation.Isomorphism })
        {
            throw new InputException("--best needs the number of factors; give -k or --levels");
        }

        using var run = terminal.WithProgress(show => ClassificationRun.Start(family, options, show, cancellation));

        // Only now, since the file may lie in the folder that the run has made.
        Flags.RequireWritable(best, bestFile);
        ClassifyReport report = new(terminal, arguments.GetValue(Json), run, options);
        var last = Follow(run, options, report, terminal, cancellation);

        string? written = null;
        if (bestFile is not null && last?.LeastAberration is { } least)
        {
            least.WriteCsv(bestFile);
            written = bestFile;
        }

        report.Finish(written);
        var failure = last switch
        {
            { Audit: { Agrees: false } sums } =>
                $"the audit fails at k = {last.Factors}: the classes give {sums.FromClasses} frequency vectors, and "
                + $"their parents {sums.FromParents}",
            _ when written != bestFile => $"no array has {report.LastFactors} factors, so nothing was written",
            _ => null,
        };
        if (failure is null)
        {
            return ExitCode.Yes;
        }

        terminal.Message(failure);
        return ExitCode.No;
    }

    /// <summary>
    /// Reports each k, and returns the last step. When the last k is ruled out, and no list is asked for, the smaller k
    /// get only a moment; there is then no last step if that was too short.
    /// </summary>
    private static ClassificationStep? Follow(
        ClassificationRun run,
        ClassificationOptions options,
        ClassifyReport report,
        Terminal terminal,
        CancellationToken cancellation)
    {
        var isBrief = run is { Impossibility: not null, Family.HasWholeIndex: true }
            && options is { Folder: null, ParentFiles: [], Audit: false };
        using var moment = isBrief ? new Moment() : null;
        using var clock = CancellationTokenSource.CreateLinkedTokenSource(cancellation, moment?.End ?? default);
        ClassificationStep? last = null;
        try
        {
            while (terminal.WithProgress(show => run.Next(show, clock.Token)) is { } step)
            {
                report.Add(step);
                last = step;
                if (isBrief && step.Classes.Count > Moment.MostClasses)
                {
                    clock.Cancel();
                }
            }

            return last;
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            report.SkipTo(options.MaxFactors ?? run.Family.Levels.Length);
            return null;
        }
    }

    private ArrayFamily ReadFamily(ParseResult arguments)
    {
        var n = arguments.GetValue(runs) ?? throw new InputException("give the number of runs with -N");
        var t = arguments.GetValue(strength) ?? throw new InputException("give the strength with -t");
        return (arguments.GetValue(levels), arguments.GetValue(symbols)) switch
        {
            (null, var s) => new(n, s ?? 2, t, under.Read(arguments)),
            ({ } list, null) => ArrayFamily.OfLevels(n, DesignOptions.ParseLevels(list), t, under.Read(arguments)),
            _ => throw new InputException("--levels replaces -s; give one or the other"),
        };
    }

    private Shard? ReadShard(ParseResult arguments) => (arguments.GetValue(shard), arguments.GetValue(deal)) switch
    {
        (null, null) => null,
        (null, _) => throw new InputException("--deal needs --shard"),
        var (text, dealing) => ParseShard(text) with { IsBlock = dealing == "blocks" },
    };

    private static Shard ParseShard(string text) => Array.ConvertAll(text.Split('/'), Flags.Natural) switch
    {
        [{ } index, > 0 and { } count] when index <= count => new(index, count),
        _ => throw new InputException($"--shard takes I/M with I from 1 to M (or from 0 to M - 1), not '{text}'"),
    };
}
