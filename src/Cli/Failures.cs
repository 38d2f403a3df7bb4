using Rotable.Experiments;
using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary>Turns every failure into a message and an exit code.</summary>
internal static class Failures
{
    private const int MostShown = 100;

    public static int Guard(Terminal terminal, Func<int> work)
    {
        try
        {
            return work();
        }
        catch (InputException error)
        {
            foreach (Problem problem in error.Problems.Take(MostShown)) terminal.Fail(problem.ToString());
            if (error.Problems.Count > MostShown) terminal.Fail($"and {Words.Number(error.Problems.Count - MostShown)} more");
            return ExitCode.BadInput;
        }
        catch (Exception error) when (error is LogException or SolverException or IOException or UnauthorizedAccessException)
        {
            terminal.Fail(error.Message);
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("Interrupted.");
            return ExitCode.Interrupted;
        }
        catch (Exception error)
        {
            terminal.Fail($"a fault in Rotable itself ({error.GetType().Name}: {error.Message}). Set ROTABLE_TRACE=1 to see where.");
            if (Environment.GetEnvironmentVariable("ROTABLE_TRACE") == "1") terminal.Error.WriteLine(error);
            return ExitCode.InternalError;
        }
    }
}
