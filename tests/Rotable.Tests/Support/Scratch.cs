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

    public static Outcome Rotable(params string[] args) => Piped("", args);

    /// <summary>Runs the tool with a text on its standard input.</summary>
    public static Outcome Piped(string input, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var terminal = new Terminal(output, error) { OpenInput = () => new MemoryStream(Encoding.UTF8.GetBytes(input)) };
        int exit = Tool.Run(args, terminal, CancellationToken.None);
        return new Outcome(exit, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    public string PathOf(string name) => Path.Combine(Folder, name);

    /// <summary>Writes a file and returns its path.</summary>
    public string Write(string name, string text, Encoding? encoding = null)
    {
        File.WriteAllText(PathOf(name), text, encoding ?? new UTF8Encoding(false));
        return PathOf(name);
    }

    /// <summary>The rows of a CSV file that has no quoted cells, by heading.</summary>
    public Dictionary<string, string>[] Table(string name)
    {
        string[][] lines = [.. File.ReadLines(PathOf(name)).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private static string FindRepository(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Simulation.sln")) ? folder.FullName : FindRepository(folder.Parent!);
}
