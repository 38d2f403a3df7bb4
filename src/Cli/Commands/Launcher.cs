namespace Rotable.Cli;

/// <summary>How a script starts this tool, now and after an update.</summary>
internal static class Launcher
{
    private const string Name = "rotable";

    public static string[] Words() => Words(Environment.ProcessPath, typeof(Tool).Assembly.Location, OnPath(Name));

    /// <param name="process">The running executable, with links resolved.</param>
    /// <param name="assembly">The tool's assembly.</param>
    /// <param name="commands">The files that the tool's name stands for on the PATH.</param>
    public static string[] Words(string? process, string assembly, IEnumerable<string> commands)
    {
        // An update removes the version's own folder under .store, and keeps the command that stands beside .store.
        string store = $"{Path.DirectorySeparatorChar}.store{Path.DirectorySeparatorChar}";
        if (assembly.LastIndexOf(store, StringComparison.Ordinal) is >= 0 and var at && File.Exists(Path.Join(assembly[..at], Name)))
            return [Path.Join(assembly[..at], Name)];
        if (process is null) return [Name];
        if (Path.GetFileNameWithoutExtension(process) == "dotnet") return [process, assembly];
        return [commands.FirstOrDefault(link => File.ResolveLinkTarget(link, returnFinalTarget: true)?.FullName == process) ?? process];
    }

    public static IEnumerable<string> OnPath(string command) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.GetFullPath(Path.Combine(folder, command))).Where(File.Exists);
}
