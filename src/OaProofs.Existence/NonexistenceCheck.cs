using System.Text.Json;
using OaProofs.Core;
using OaProofs.Existence.Checking;

namespace OaProofs.Existence;

/// <summary>
/// What the checker made of a certificate that no array has some N, or that none has fewer runs than a lower bound.
/// Only the checker makes one. It reads the certificate as a stream, and uses none of the code that finds evidence.
/// </summary>
public sealed class NonexistenceCheck
{
    // A statement has fewer tokens than this.
    private const int MaxLeadingTokens = 1 << 14;

    private readonly Statement statement;

    private NonexistenceCheck(Statement statement, RejectionException? rejection)
    {
        this.statement = statement;
        Reason = rejection?.Message;
        IsPastLimit = rejection is { IsPastLimit: true };
    }

    /// <summary>The levels and strength that the certificate is about.</summary>
    public Design Design => statement.Design;

    /// <summary>The N that it says no array has, or null if it states a lower bound.</summary>
    public int? Runs => statement.Runs;

    /// <summary>The lower bound on N that it states, or null if it is about one N.</summary>
    public int? LowerBound => statement.LowerBound;

    /// <summary>Whether its evidence proves what it says.</summary>
    public bool IsAccepted => Reason is null;

    /// <summary>The first fault found, in one line, or null if it is accepted.</summary>
    public string? Reason { get; }

    /// <summary>Whether the <see cref="Reason"/> is only a limit on size, so the evidence may yet be sound.</summary>
    public bool IsPastLimit { get; }

    /// <summary>Checks the JSON in a stream, which is left open. Evidence that is cut short is rejected.</summary>
    /// <exception cref="InputException">It starts with no statement, or has another version.</exception>
    public static NonexistenceCheck Of(
        Stream certificate, IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(certificate);
        using TokenReader json = new(certificate, cancellation);
        var statement = Statement.Read(json);
        try
        {
            new NonexistenceChecker(json, progress, cancellation).Check(statement);
            return new(statement, rejection: null);
        }
        catch (RejectionException rejection)
        {
            return new(statement, rejection);
        }
    }

    /// <summary>Whether a stream starts as such a certificate does, and not as one for the order of a group.</summary>
    public static bool Recognises(Stream certificate)
    {
        ArgumentNullException.ThrowIfNull(certificate);
        using TokenReader json = new(certificate);
        try
        {
            for (var count = 0; count < MaxLeadingTokens && json.Skip(); count++)
            {
                if (json.TryKey("format") && json.Text() == Statement.Format)
                {
                    return true;
                }

                // A list of evidence marks one whose format is damaged, so that the refusal can name that cause.
                if (json.TryKey("why") && json.Next == JsonTokenType.StartArray)
                {
                    return true;
                }
            }

            return false;
        }
        catch (RejectionException)
        {
            return false;
        }
    }
}
