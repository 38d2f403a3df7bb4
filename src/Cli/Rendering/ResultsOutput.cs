using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary>Ends a command that has results: prints them, and what went wrong.</summary>
internal static class ResultsOutput
{
    private const int MostFailures = 10;

    /// <summary>Returns the exit code that the results call for.</summary>
    public static int Present(Terminal terminal, ExperimentResults results, string? folder, bool asJson)
    {
        if (asJson) results.WriteJson(terminal.Bytes);
        else new ResultsView(terminal).Show(results, folder);
        if (results.FailedPoints > 0) ListFailedPoints(terminal, results);
        foreach (Problem failed in results.FailedExpectations) terminal.Fail(failed.ToString());
        return results.Passed ? ExitCode.Success : ExitCode.Disagreement;
    }

    private static void ListFailedPoints(Terminal terminal, ExperimentResults results)
    {
        int shown = Math.Min(MostFailures, results.FailedPoints);
        foreach (PointResult point in results.Points.Where(point => point.Failure is not null).Take(shown))
            terminal.Fail($"the point {point.Label} failed: {point.Failure}");
        if (results.FailedPoints > MostFailures)
            terminal.Fail($"and {Words.Number(results.FailedPoints - MostFailures)} more; results.json has each reason");
    }
}
