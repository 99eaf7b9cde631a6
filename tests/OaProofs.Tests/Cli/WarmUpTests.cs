using OaProofs.Cli;

namespace OaProofs.Tests.Cli;

public class WarmUpTests
{
    // The tool drops a job's exception with its result, so only a test can show one.
    [Fact]
    public void Each_job_belongs_to_a_command_and_runs_to_its_end()
    {
        var warmed = Tool.Commands.Select(command => command.Name).Where(name => WarmUp.JobsFor(name) is not []);
        Assert.Equal(["classify", "symmetry"], warmed);
        Assert.All(warmed.SelectMany(WarmUp.JobsFor), job => Assert.Null(Record.Exception(job)));
    }
}
