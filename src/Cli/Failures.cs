using System.Text.Json;
using Rotable.Experiments;
using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary>Turns every failure into a message and an exit code, and under <c>--json</c> into a line of JSON too.</summary>
internal static class Failures
{
    private const int MostShown = 100;

    /// <param name="terminal">Where to report.</param>
    /// <param name="work">Returns an exit code.</param>
    /// <param name="smaller">How to make the work need less memory.</param>
    /// <param name="interrupted">What to say after a signal.</param>
    public static int Guard(
        Terminal terminal, Func<int> work, string smaller = MemoryShortage.SmallerModel, string interrupted = "Interrupted.")
    {
        try
        {
            return work();
        }
        catch (Exception error) when (MemoryShortage.Caused(error))
        {
            return Report(terminal, ExitCode.BadInput, MemoryShortage.Message(smaller));
        }
        catch (InputException error)
        {
            return Report(terminal, ExitCode.BadInput, error.Problems);
        }
        catch (Exception error) when (error is LogException or SolverException or IOException or UnauthorizedAccessException)
        {
            return Report(terminal, ExitCode.BadInput, error.Message);
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine(interrupted);
            WriteJson(terminal, ExitCode.Interrupted, [new Problem("", 0, "", "interrupted")]);
            return ExitCode.Interrupted;
        }
        catch (Exception error)
        {
            Report(terminal, ExitCode.InternalError,
                $"a fault in Rotable itself ({error.GetType().Name}: {error.Message}). Set ROTABLE_TRACE=1 to see where.");
            if (Environment.GetEnvironmentVariable("ROTABLE_TRACE") == "1") terminal.Error.WriteLine(error);
            return ExitCode.InternalError;
        }
    }

    /// <summary>Reports errors that have no place in a file, and returns the exit code.</summary>
    public static int Report(Terminal terminal, int exitCode, params IEnumerable<string> messages) =>
        Report(terminal, exitCode, [.. messages.Select(message => new Problem("", 0, "", message))]);

    private static int Report(Terminal terminal, int exitCode, IReadOnlyList<Problem> problems)
    {
        foreach (Problem problem in problems.Take(MostShown))
        {
            terminal.Fail(problem.Source.Length > 0 ? problem.ToString()
            : problem.Message);
        }

        if (problems.Count > MostShown) terminal.Fail($"and {Words.Number(problems.Count - MostShown)} more");
        WriteJson(terminal, exitCode, problems);
        return exitCode;
    }

    private static void WriteJson(Terminal terminal, int exitCode, IReadOnlyList<Problem> problems)
    {
        if (!terminal.WantsJson) return;
        using (var json = new Utf8JsonWriter(terminal.Bytes))
        {
            json.WriteStartObject();
            json.WriteNumber("exit_code", exitCode);
            json.WriteStartArray("errors");
            foreach (Problem problem in problems)
            {
                json.WriteStartObject();
                json.WriteString("source", problem.Source.Length > 0 ? problem.Source : null);
                if (problem.Line > 0) json.WriteNumber("line", problem.Line);
                else json.WriteNull("line");
                json.WriteString("key", problem.Key.Length > 0 ? problem.Key : null);
                json.WriteString("message", problem.Message);
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        terminal.Say();
    }
}
