using Rotable.Cli;

namespace Rotable.Tests;

/// <summary>What the scripts ask of Slurm, whose commands are shell functions here. The CI script uses the real ones.</summary>
public sealed class SlurmScriptTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [UnixTheory]
    [InlineData(1000, "", "", "--array=1-1000 shards.sh|--dependency=afterany:1 merge.sh")]
    [InlineData(2500, "MaxArraySize = 4001", "", "--array=1-2500 shards.sh|--dependency=afterany:1 merge.sh")]
    [InlineData(2001, "", "", "--array=1-999 shards.sh|--output=shard-1%3a.log --array=0-999 shards.sh 1000|" +
        "--output=shard-2%3a.log --array=0-1 shards.sh 2000|--dependency=afterany:1:2:3 merge.sh")]
    [InlineData(2500, "", "--array=2,5-7,2345",
        "--array=2,5-7 shards.sh|--output=shard-2%3a.log --array=345 shards.sh 2000|--dependency=afterany:1:2 merge.sh")]
    [InlineData(150, "SchedulerParameters = defer,max_array_tasks=120", "-a %4", "--array=1-99%4 shards.sh|" +
        "--output=shard-1%2a.log --array=0-50%4 --dependency=afterany:1 shards.sh 100|--dependency=afterany:1:2 merge.sh")]
    [InlineData(8, "", "-p long --array 1-7:3%2 --mem=1G",
        "-p long --mem=1G --array=1,4,7%2 shards.sh|-p long --mem=1G --dependency=afterany:1 merge.sh")]
    public void Arrays_keep_within_the_limits_and_other_options_reach_both_jobs(int tasks, string config, string arguments, string calls)
    {
        Write($"--tasks={tasks}");

        Assert.Equal(calls, Submit(config, arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Output);
    }

    [UnixTheory]
    [InlineData("--throttle=3")]
    [InlineData("--sbatch=--array=1-8%3")]
    public void A_throttle_reaches_the_array_alone_and_holds_when_shards_run_again(string option)
    {
        Write("--tasks=8", "--sbatch=--time=5 -A lab", option);

        Assert.Equal("--time=5 -A lab --array=1-8%3 shards.sh|--time=5 -A lab --dependency=afterany:1 merge.sh", Submit("").Output);
        Assert.StartsWith("--time=5 -A lab --array=2%3 shards.sh|", Submit("", "--array=2").Output);
    }

    [UnixTheory]
    [InlineData("--array=0-3")]
    [InlineData("--array=9")]
    [InlineData("--array=1-5:0")]
    [InlineData("--array=two")]
    [InlineData("--array")]
    public void Nothing_is_submitted_for_shards_that_do_not_exist(string array)
    {
        Write("--tasks=8");

        Outcome outcome = Submit("", array);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("such as 2,5-7", outcome.Error);
    }

    [UnixFact]
    public void A_task_adds_the_start_of_its_array_and_finds_the_runtime_without_the_environment()
    {
        new SlurmJob(["/bin/sh", "-c", "echo \"$*\"; ls \"$DOTNET_ROOT/shared\"", "sh"], ["run"], scratch.PathOf("out"), 2500).Save();

        string[] printed = [.. ((string[])["shards.sh", "merge.sh"]).Select(script =>
            Child.Shell("env -i SLURM_ARRAY_TASK_ID=345 /bin/sh \"$1\" 2000", scratch.PathOf($"out/slurm/{script}")).Output)];

        Assert.Contains("--shard 2345/2500", printed[0]);
        Assert.All(printed, text => Assert.Contains("Microsoft.NETCore.App", text));
    }

    [UnixFact]
    public void Scripts_name_the_command_that_outlives_an_update()
    {
        string version = Directory.CreateDirectory(scratch.PathOf("tools/.store/rotable.cli/1.1.0")).FullName;
        string program = Path.Combine(version, "Rotable.Cli"), command = scratch.Write("tools/rotable", "");
        string unpacked = scratch.Write("Rotable.Cli", ""), link = File.CreateSymbolicLink(scratch.PathOf("rotable"), unpacked).FullName;

        Assert.Equal([command], Launcher.Words(program, program + ".dll", []));
        Assert.Equal([link], Launcher.Words(unpacked, unpacked + ".dll", [command, link]));
        Assert.Equal([unpacked], Launcher.Words(unpacked, unpacked + ".dll", [command]));
    }

    [Theory]
    [InlineData("--time=2:00:00 --mem=4G  --hold", "--time=2:00:00|--mem=4G|--hold")]
    [InlineData("-p long -c4 --nice -5", "-p|long|-c4|--nice|-5")]
    [InlineData("--comment=it's two words", "--comment=it's two words")]
    [InlineData("--comment='a --b' -J \"my job\"", "--comment=a --b|-J|my job")]
    [InlineData("long", null)]
    [InlineData("", null)]
    public void One_sbatch_value_may_hold_several_options(string text, string? words) =>
        Assert.Equal(words?.Split('|'), SbatchWords.Split(text));

    private void Write(params string[] options) =>
        Assert.Equal("", Scratch.Rotable(["slurm", scratch.Write("a.yaml", Loss.Pool), "--out", scratch.PathOf("out"), .. options]).Error);

    // The output is each call of sbatch; its jobs are numbered from 1.
    private Outcome Submit(string config, params string[] arguments)
    {
        string calls = scratch.Write("calls", "");
        Outcome outcome = Child.Shell(
            """
            script=$1 calls=$2 config=$3; shift 3
            scontrol() { echo "$config"; }
            sbatch() { shift; echo "$*" >>"$calls"; grep -c . "$calls"; }
            . "$script"
            """,
            [scratch.PathOf("out/slurm/submit.sh"), calls, config, .. arguments]);
        return outcome with { Output = string.Join('|', File.ReadLines(calls)) };
    }
}
