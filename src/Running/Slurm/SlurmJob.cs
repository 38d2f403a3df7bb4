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
    private const string Subfolder = "slurm", SubmitScript = "submit.sh";

    /// <summary>The cores of each task.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>More options for sbatch, for both the array and the merge.</summary>
    public IReadOnlyList<string> SbatchOptions { get; init; } = [];

    private string ScriptFolder => Path.GetFullPath(Path.Combine(results, Subfolder));

    /// <summary>Writes the scripts, and returns the path of the one that submits the others.</summary>
    public string Save()
    {
        (string Name, string Text)[] scripts =
            [($"{Subfolder}/shards.sh", Shards()), ($"{Subfolder}/merge.sh", Merge()), ($"{Subfolder}/{SubmitScript}", Submit())];

        // A file in the merge's way should be found now, not after the night.
        using var folder = ResultsFolder.Claim(results, "slurm", [.. ResultFiles.Names, .. scripts.Select(script => script.Name)]);
        folder.Writing(() => Directory.CreateDirectory(folder.PathOf(Subfolder)));
        foreach ((string name, string text) in scripts)
        {
            string draft = ResultFiles.DraftText(folder, text);
            if (!OperatingSystem.IsWindows()) File.SetUnixFileMode(draft, File.GetUnixFileMode(draft) | UnixFileMode.UserExecute);
            folder.Publish(draft, name);
        }

        return Path.Combine(results, Subfolder, SubmitScript);
    }

    private static string Line(IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    // Slurm takes % and \ for patterns even in the name of the working folder. There the script opens its log itself, at the price
    // of Slurm's own remarks, such as that the time ran out.
    private string Log(string name)
    {
        if (!ScriptFolder.AsSpan().ContainsAny('%', '\\')) return $"#SBATCH --output={name}";
        string file = name.Replace("%a", "\"$SLURM_ARRAY_TASK_ID\"", StringComparison.Ordinal);
        return $"#SBATCH --output=/dev/null\nexec >>{Quote(ScriptFolder)}/{file} 2>&1";
    }

    private string Shards() => $$"""
        #!/bin/sh
        {{OwnFiles.Comment}} {{Build.Version}}. Each task computes one shard; a task that runs again goes on from its saved points.
        #SBATCH --job-name=rotable
        #SBATCH --array=1-{{tasks}}
        #SBATCH --cpus-per-task={{Threads}}
        #SBATCH --open-mode=append
        #SBATCH --requeue
        {{Log("shard-%a.log")}}
        set -eu
        cd {{Quote(Environment.CurrentDirectory)}}
        exec {{Line([.. program, .. arguments, "--out", Path.GetFullPath(results)])}} \
          --shard "$SLURM_ARRAY_TASK_ID/{{tasks}}" --threads "${SLURM_CPUS_PER_TASK:-{{Threads}}}"

        """;

    private string Merge() => $$"""
        #!/bin/sh
        {{OwnFiles.Comment}} {{Build.Version}}. Joins the shards, or names those that are missing.
        #SBATCH --job-name=rotable-merge
        #SBATCH --open-mode=append
        {{Log("merge.log")}}
        exec {{Line([.. program, "merge", Path.GetFullPath(results)])}} --threads 1

        """;

    private string Submit() => $$"""
        #!/bin/sh
        {{OwnFiles.Comment}} {{Build.Version}}. Submits the shards, and the merge to follow them however they end.
        # Arguments go to the sbatch of the shards: --array=2,5-7 runs only those again.
        set -eu
        cd {{Quote(ScriptFolder)}}
        shards=$({{Line(["sbatch", "--parsable", .. SbatchOptions])}} "$@" shards.sh)
        echo "Submitted the shards as job ${shards%%;*}."
        merge=$({{Line(["sbatch", "--parsable", .. SbatchOptions])}} --dependency="afterany:${shards%%;*}" merge.sh)
        echo "Submitted the merge as job ${merge%%;*}."

        """;
}
