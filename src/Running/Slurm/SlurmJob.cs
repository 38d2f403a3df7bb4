using System.Runtime.InteropServices;
using static Rotable.Models.Shell;

namespace Rotable.Running;

/// <summary>
/// The scripts that run an experiment as a Slurm array, one shard a task, and merge it. No path or option of the user's stands in an
/// #SBATCH line, where quoting is unsafe; each is a quoted word of a shell command.
/// </summary>
/// <param name="program">The words that start Rotable.</param>
/// <param name="arguments">The command and its arguments, without <c>--out</c>, <c>--shard</c> and <c>--threads</c>.</param>
/// <param name="results">The results folder.</param>
/// <param name="tasks">The number of shards.</param>
public sealed class SlurmJob(IReadOnlyList<string> program, IReadOnlyList<string> arguments, string results, int tasks)
{
    private const string Subfolder = "slurm", SubmitName = "submit.sh";

    /// <summary>The cores of each task.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>The most tasks that run at once; null for no limit.</summary>
    public int? Throttle { get; init; }

    /// <summary>More words for sbatch. <c>--array</c> is for the shards alone, and all others are for the merge too.</summary>
    public IReadOnlyList<string> SbatchOptions { get; init; } = [];

    private string ScriptFolder => Path.GetFullPath(Path.Combine(results, Subfolder));

    // Slurm takes % and \ for patterns even in the name of the working folder. There a script opens its log itself, at the price
    // of Slurm's own remarks, such as that the time ran out.
    private bool SlurmOpensLogs => !ScriptFolder.AsSpan().ContainsAny('%', '\\');

    /// <summary>Writes the scripts, and returns the path of the one that submits the others.</summary>
    public string Save()
    {
        (string Name, string Text)[] scripts =
            [($"{Subfolder}/shards.sh", Shards()), ($"{Subfolder}/merge.sh", Merge()), ($"{Subfolder}/{SubmitName}", Submit())];

        // A file in the merge's way should be found now, not after the night.
        using var folder = ResultsFolder.Claim(results, "slurm", [.. ResultFiles.Names, .. scripts.Select(script => script.Name)]);
        folder.Writing(() => Directory.CreateDirectory(folder.PathOf(Subfolder)));
        foreach ((string name, string text) in scripts)
        {
            string draft = ResultFiles.DraftText(folder, text);
            if (!OperatingSystem.IsWindows()) File.SetUnixFileMode(draft, File.GetUnixFileMode(draft) | UnixFileMode.UserExecute);
            folder.Publish(draft, name);
        }

        return Path.Combine(results, Subfolder, SubmitName);
    }

    private static string Line(IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    // A job may not get the environment that led to a privately installed .NET. Its runtime is in ROOT/shared/NAME/VERSION.
    private static string FindRuntime()
    {
        string root = Quote(Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..")));
        return $"if [ -d {root}/host/fxr ]; then export DOTNET_ROOT={root}; fi";
    }

    private string Output(string pattern) => $"#SBATCH --output={(SlurmOpensLogs ? pattern : "/dev/null")}";

    private string OpenLog(string name) => SlurmOpensLogs ? "" : $"exec >>{Quote(ScriptFolder)}/{name} 2>&1\n";

    private string Shards() => $$"""
        #!/bin/sh
        {{OwnFiles.Comment}} {{Build.Version}}. Each task computes one shard; a task that runs again goes on from its saved points.
        #SBATCH --job-name=rotable
        #SBATCH --array=1-{{tasks}}
        #SBATCH --cpus-per-task={{Threads}}
        #SBATCH --open-mode=append
        #SBATCH --requeue
        {{Output("shard-%a.log")}}
        set -eu
        # The argument is where this array starts, if there are more shards than one array may have.
        shard=$((${1:-0} + SLURM_ARRAY_TASK_ID))
        {{OpenLog("shard-$shard.log")}}{{FindRuntime()}}
        cd {{Quote(Environment.CurrentDirectory)}}
        exec {{Line([.. program, .. arguments, "--out", Path.GetFullPath(results)])}} \
          --shard "$shard/{{tasks}}" --threads "${SLURM_CPUS_PER_TASK:-{{Threads}}}"

        """;

    private string Merge() => $$"""
        #!/bin/sh
        {{OwnFiles.Comment}} {{Build.Version}}. Joins the shards, or names those that are missing.
        #SBATCH --job-name=rotable-merge
        #SBATCH --open-mode=append
        {{Output("merge.log")}}
        {{OpenLog("merge.log")}}{{FindRuntime()}}
        exec {{Line([.. program, "merge", Path.GetFullPath(results)])}} --threads 1

        """;

    private string Submit() => $$"""
        #!/bin/sh
        {{OwnFiles.Comment}} {{Build.Version}}. Submits the shards, and the merge to follow them however they end.
        # Arguments are options for sbatch: --array=2,5-7 runs only those shards again, and --array=%4 runs four at a time.
        set -eu
        cd {{Quote(ScriptFolder)}}
        tasks={{tasks}} throttle={{Throttle}} slurm_logs={{(SlurmOpensLogs ? "yes" : "")}}
        {{Line(["set", "--", .. SbatchOptions])}} "$@"

        {{SubmitScript.Body}}

        """;
}
