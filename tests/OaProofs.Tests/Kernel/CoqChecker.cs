using System.Diagnostics;
using System.Text;
using OaProofs.Core;
using OaProofs.IO;
using OaProofs.Verification;

namespace OaProofs.Tests.Kernel;

/// <summary>
/// Coq's checker of certificates, with the one in C# out of the way. It is compiled once for all the cross-checks, and
/// one Coq process answers them in turn.
/// </summary>
internal static class CoqChecker
{
    private static readonly Lazy<CoqFolder> Compiled = new(Compile);
    private static readonly Lazy<Process> Session = new(Start);
    private static readonly Lock Turn = new();

    public static CoqFolder Folder => Compiled.Value;

    /// <summary>False too if the text is not JSON of the format's shape, which has no way to reach Coq.</summary>
    public static bool Accepts(string certificate)
    {
        try
        {
            return Accepts(KernelCertificate.Translate(Encoding.UTF8.GetBytes(certificate)));
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>Passes on the C# checker's fault. In the cross-checks, Coq must reject the certificate too.</summary>
    public static string Confirmed(OaProofs.Existence.NonexistenceCheck check, string certificate)
    {
        // Coq's checker has none of the limits on size.
        if (CrossCheck.Enabled && check is { IsAccepted: false, IsPastLimit: false })
        {
            Assert.False(Accepts(certificate), $"Coq accepts a certificate although {check.Reason}:\n{certificate}");
        }

        return check.Reason;
    }

    private static bool Accepts(ArrayTheorem theorem)
    {
        lock (Turn)
        {
            var coq = Session.Value;
            var evidence = theorem.Evidence(default);
            coq.StandardInput.WriteLine($"Eval vm_compute in Checker.check {theorem.Arguments} {evidence}.");
            coq.StandardInput.WriteLine("Check tt.");
            StringBuilder answer = new();
            while (coq.StandardOutput.ReadLine() is { } line && line.Trim() != ": unit")
            {
                answer.Append(line.Trim());
            }

            // An error is neither answer.
            Assert.Matches("= (true|false): booltt$", $"{answer}");
            return $"{answer}".EndsWith("= true: booltt", StringComparison.Ordinal);
        }
    }

    private static CoqFolder Compile()
    {
        CoqFolder folder = new(new(), default);
        AppDomain.CurrentDomain.ProcessExit += (_, _) => folder.Dispose();
        ArrayProofs.Compile(ArrayProofs.Development, ["Checker", "Witness"], folder, progress: null);
        return folder;
    }

    // It ends when this process does, as its input closes.
    private static Process Start()
    {
        var coq = ChildProcess.Start(new("coqtop", ["-q", "-w", "none", "-Q", Folder.Path, "OaProofs"]));
        coq.BeginErrorReadLine();
        coq.StandardInput.WriteLine("""
            From Coq Require Import ZArith.
            From mathcomp Require Import ssreflect seq.
            From OaProofs Require Import StatementExistence.
            From OaProofs Require Checker.
            """);
        return coq;
    }
}
