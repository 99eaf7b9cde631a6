using System.CommandLine;
using OaProofs.Core;

namespace OaProofs.Cli.Certificates;

// What --kernel adds. The quick checker goes first, since it takes no time and names a fault.
internal sealed partial class CheckCommand
{
    private readonly Option<bool> kernel = new("--kernel")
    {
        Description = "Have Coq decide a certificate that an array does not exist, which takes a minute or more.",
    };

    private readonly Option<string?> keep = new("--keep")
    {
        Description = "With --kernel, also write the Coq files to a new folder, where Coq alone can check them.",
        HelpName = "FOLDER",
    };

    /// <summary>Coq is not left behind as a pipe is. It is waited for, so that it ends and its folder goes.</summary>
    private static Verdict CheckByKernel(
        string path, string? folder, IProgress<ProgressReport>? progress, CancellationToken stop)
    {
        var certificate = UntilStopped(() => new CertificateFile(path).ReadForCoq(progress, stop), stop);
        var quick = Judge(certificate.QuickCheck);
        if (quick.Code != ExitCode.Yes)
        {
            return WithKernelProof(quick, "not-rechecked");
        }

        if (folder is not null)
        {
            certificate.WriteTo(folder);
        }

        var check = certificate.Check(progress, stop);
        if (check.IsAccepted)
        {
            var shown = quick with { More = ["Coq accepted this theorem, with no axiom:", certificate.Theorem] };
            return WithKernelProof(shown, "proved", certificate.Theorem);
        }

        var (code, word) = check.IsRejected ? (ExitCode.No, "rejected") : (ExitCode.Undecided, "undecided");
        var text = $"{word}: {check.Fault}";
        return WithKernelProof(
            new(code, text, json => Write(json, certificate.QuickCheck, word, check.Fault)), "undecided");
    }

    private static Verdict WithKernelProof(Verdict verdict, string standing, string? theorem = null) => verdict with
    {
        WriteJson = json =>
        {
            verdict.WriteJson(json);
            json.WriteString("kernelProof", standing);
            json.WriteOptional("theorem", theorem);
        },
    };
}
