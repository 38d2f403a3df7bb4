using System.Text;
using Rotable.Cli;

namespace Rotable.Tests;

internal sealed record Outcome(int ExitCode, string Output, string Error);

/// <summary>A temporary folder, and the tool run in this process.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("rotable-").FullName;

    /// <summary>The checkout's root.</summary>
    public static string Repository { get; } = FindRepository(new DirectoryInfo(AppContext.BaseDirectory));

    public static Outcome Rotable(params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        int exit = Tool.Run(args, new Terminal(output, error), CancellationToken.None);
        return new Outcome(exit, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    public string PathOf(string name) => Path.Combine(Folder, name);

    /// <summary>Writes a file and returns its path.</summary>
    public string Write(string name, string text, Encoding? encoding = null)
    {
        File.WriteAllText(PathOf(name), text, encoding ?? new UTF8Encoding(false));
        return PathOf(name);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private static string FindRepository(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Simulation.sln")) ? folder.FullName : FindRepository(folder.Parent!);
}
