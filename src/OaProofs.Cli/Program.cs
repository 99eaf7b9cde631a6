using OaProofs.Cli;
using OaProofs.Smt;

if (Z3Worker.TryServe(args))
{
    return 0;
}

using var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: 1 << 16) { NewLine = "\n" };
var terminal = new Terminal(output, Console.Error, !Console.IsOutputRedirected, !Console.IsErrorRedirected);

// These have long steps of exact arithmetic, during which no file is open.
using var interruption = new Interruption(terminal, mayAbandon: args is ["verify" or "prove" or "symmetry", ..]);
return Tool.Run(args, terminal, interruption.Token);
