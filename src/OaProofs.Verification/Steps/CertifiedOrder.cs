using System.Numerics;
using OaProofs.Search;

namespace OaProofs.Verification;

/// <summary>G^LP has the stated order: the search finds the group, and the checker accepts its proof.</summary>
internal sealed class CertifiedOrder(Design design, Func<BigInteger?> stated) : Step("the order is the one stated")
{
    internal override Evidence Evidence => Evidence.Certificate;

    internal override Outcome Decide(Trial trial)
    {
        if (stated() is not { } order)
        {
            return Outcome.Undecided("no order is stated");
        }

        var certificate = new DesignSearch(design, trial.Cancellation).Certify();
        if (certificate.Check(trial.Cancellation) is not CertificateCheck.Accepted accepted)
        {
            return Outcome.Undecided("the checker does not accept the search's certificate");
        }

        return accepted.Order == order
            ? Outcome.Proved
            : new(Verdict.Refuted, $"the order is {accepted.Order}, not {order}");
    }
}
