using System.Diagnostics;
using static Rotable.Tests.Child;

namespace Rotable.Tests;

/// <summary>What only real processes can show: signals, locks, limits and job scripts.</summary>
public sealed class ProcessTests : IDisposable
{
    private const string Sweep = Loss.Pool + "sweep: {units: {from: 1, to: 40, count: 40}}";

    private readonly Scratch scratch = new();
    private readonly List<Process> started = [];
    private readonly string[] command;

    public ProcessTests() => command = ["run", scratch.Write("a.yaml", Sweep), "--out", scratch.PathOf("out"), "--threads", "1"];

    public void Dispose()
    {
        foreach (Process process in started)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        scratch.Dispose();
    }

    [UnixTheory]
    [InlineData("KILL", 137)]
    [InlineData("TERM", 130)]
    public void A_run_without_file_locks_keeps_a_rival_out_and_after_a_signal_goes_on_to_the_same_files(string signal, int exitCode)
    {
        // Long enough that the run is still at work when the signal comes.
        scratch.Write("a.yaml", Sweep.Replace("horizon: 200", "horizon: 4000", StringComparison.Ordinal));
        Process run = StartAndFreeze();
        Outcome rival = Scratch.Rotable(command);
        Shell($"kill -{signal} {run.Id}; kill -CONT {run.Id}");
        run.WaitForExit();

        Assert.Equal((exitCode, 2), (run.ExitCode, rival.ExitCode));
        Assert.Contains("is in use by another run", rival.Error, StringComparison.Ordinal);
        AssertResumes();
    }

    [UnixTheory]
    [InlineData(8)]
    [InlineData(100)]
    public void A_run_that_fills_the_disk_says_so_and_goes_on_when_there_is_room(int blocks)
    {
        // The smaller limit stops the journal, the larger the results. The runtime's own double mapping would count against it.
        Outcome full = Shell($"ulimit -f {blocks}; DOTNET_EnableWriteXorExecute=0 exec \"$@\"", [Dotnet, ToolPath, .. command]);

        Assert.Equal(2, full.ExitCode);
        Assert.Contains("cannot write to", full.Error, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFiles(scratch.PathOf("out")));
        AssertResumes();
    }

    [UnixTheory]
    [InlineData("it's \"a\" $(touch planted) `touch planted` \\ *\n#SBATCH --hold")]
    public void Job_scripts_keep_any_path_and_option_as_text(string name)
    {
        string file = scratch.Write(name + ".yaml", Loss.Pool + "sweep: {units: [1, 2, 3]}"), folder = scratch.PathOf(name);
        string[] edit = ["--set", "name=it's $(touch planted)"];
        new SlurmJob([Dotnet, ToolPath], ["run", file, .. edit], folder, tasks: 2).Save();

        // A stand-in for sbatch that runs each task at once; the CI script uses the real one.
        Outcome job = Shell(
            """
            scontrol() { :; }
            sbatch() {
              case "$*" in
                *shards.sh) for task in 1 2; do SLURM_ARRAY_TASK_ID=$task sh shards.sh >&2; done; echo '41;cluster' ;;
                *afterany:41\ merge.sh) sh merge.sh >&2; echo 42 ;;
              esac
            }
            script=$1; shift; . "$script"
            """,
            Path.Combine(folder, "slurm", "submit.sh"));

        Scratch.Rotable(["run", file, .. edit, "--out", scratch.PathOf("single")]);
        Assert.Contains("the merge as job 42", job.Output, StringComparison.Ordinal);
        Assert.Equal(scratch.Saved("single"), scratch.Saved(name));
        Assert.Empty(Directory.GetFiles(scratch.Folder, "planted", SearchOption.AllDirectories));
        Assert.False(File.Exists("planted"));
    }

    private Process StartAndFreeze()
    {
        Process run = Start("/usr/bin/env", ["DOTNET_SYSTEM_IO_DISABLEFILELOCKING=1", Dotnet, ToolPath, .. command]);
        string journal = scratch.PathOf("out/journal");
        while (!Directory.Exists(journal) || !Directory.GetFiles(journal, "*.points").SelectMany(JournalRecord.Scan).Any())
            Assert.False(run.WaitForExit(2), "The run ended before it saved a point.");
        Shell($"kill -STOP {run.Id}");
        return run;
    }

    private void AssertResumes()
    {
        Outcome resumed = Scratch.Rotable(command);
        Scratch.Rotable("run", command[1], "--out", scratch.PathOf("fresh"));

        Assert.Contains("of 40 points came from the journal", resumed.Output, StringComparison.Ordinal);
        Assert.Equal(scratch.Saved("fresh"), scratch.Saved("out"));
    }

    private Process Start(string program, string[] arguments)
    {
        started.Add(Child.Start(program, arguments));
        return started[^1];
    }
}
