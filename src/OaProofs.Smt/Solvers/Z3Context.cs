using Microsoft.Z3;

namespace OaProofs.Smt;

/// <summary>One context of the built-in Z3 in this process, which <see cref="Z3Library"/> must have loaded.</summary>
/// <remarks>
/// Microsoft.Z3's <c>Context</c> class needs a symbol that Debian's libz3 4.8 lacks, so this uses its native calls.
/// </remarks>
internal sealed class Z3Context : ISession
{
    private const int MillisecondsBetweenInterrupts = 20;

    private readonly nint context = Open();

    /// <summary>All that Z3 prints for these commands, its errors included.</summary>
    /// <remarks>Some of Z3's loops ignore its interrupt, so only a <see cref="Z3Worker"/> is sure to stop.</remarks>
    public string Run(string commands, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();

        // Z3 forgets an interrupt that comes between two commands, so it is repeated.
        using var stopped = new ManualResetEventSlim();
        using var interrupt = cancellation.Register(() =>
        {
            do
            {
                Native.LIB.Z3_interrupt(context);
            }
            while (!stopped.Wait(MillisecondsBetweenInterrupts, CancellationToken.None));
        });
        var output = Evaluate(commands);
        stopped.Set();
        cancellation.ThrowIfCancellationRequested();
        return output;
    }

    public void Dispose() => Native.Z3_del_context(context);

    private static nint Open()
    {
        var config = Native.Z3_mk_config();
        var context = Native.Z3_mk_context_rc(config);
        Native.Z3_del_config(config);
        Native.Z3_set_error_handler(context, null);
        return context;
    }

    private string Evaluate(string commands)
    {
        try
        {
            return Native.Z3_eval_smtlib2_string(context, commands);
        }
        catch (Z3Exception error)
        {
            // Z3 goes on after an error, so the text can end in an answer. It must not be taken for one.
            return $"(error \"{error.Message.Trim().ReplaceLineEndings(" ")}\")\n";
        }
    }
}
