using OaProofs.Cli;
using OaProofs.Smt;

if (Z3Worker.TryServe(args))
{
    return 0;
}

var terminal = StandardStreams.Open();
using var output = terminal.Out;

// These have long steps of exact arithmetic, during which no file is open.
using var interruption = new Interruption(terminal, mayAbandon: args is ["verify" or "prove" or "symmetry", ..]);
return Tool.Run(args, terminal, interruption.Token);
