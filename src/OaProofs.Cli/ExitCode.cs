namespace OaProofs.Cli;

internal enum ExitCode
{
    Yes = 0,
    No = 1,
    BadInput = 2,
    Undecided = 3,
    Cancelled = 130,
    PipeClosed = 141,
}
