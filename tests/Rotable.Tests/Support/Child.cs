using System.Diagnostics;

namespace Rotable.Tests;

/// <summary>Runs the tool, or a shell, as a process of its own.</summary>
internal static class Child
{
    public static string ToolPath { get; } = Path.Combine(AppContext.BaseDirectory, "Rotable.Cli.dll");

    public static string Dotnet { get; } = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public static Process Start(string program, string[] arguments) =>
        Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;

    public static Outcome Shell(string script, params string[] arguments) => Finish("/bin/sh", ["-c", script, "sh", .. arguments]);

    /// <summary>Runs the tool after some shell text, such as a limit or a variable.</summary>
    public static Outcome RotableAfter(string prefix, params string[] arguments) =>
        Shell($"{prefix} exec \"$@\"", [Dotnet, ToolPath, .. arguments]);

    public static Outcome Finish(string program, string[] arguments)
    {
        using Process process = Start(program, arguments);
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Outcome(process.ExitCode, output, error.Result);
    }
}

internal sealed class UnixTheoryAttribute : TheoryAttribute
{
    public UnixTheoryAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a POSIX shell." : null;
}

internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a POSIX shell." : null;
}
