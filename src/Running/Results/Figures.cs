using System.Globalization;
using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>A row's numbers as people read them in a table. A missing one is empty.</summary>
public static class Figures
{
    /// <summary>The exact value, or else the bounds.</summary>
    public static string Theory(ResultRow row) => row switch
    {
        { Exact: { } exact } => Words.Number(exact),
        { Lower: { } lower, Upper: { } upper } => $"{Words.Number(lower)} to {Words.Number(upper)}",
        { Lower: { } lower } => $"≥ {Words.Number(lower)}",
        { Upper: { } upper } => $"≤ {Words.Number(upper)}",
        _ => "",
    };

    /// <summary>The estimate and its half-width, both to the half-width's second digit. An inconclusive one has a question mark.</summary>
    public static string Estimate(ResultRow row)
    {
        if (row.Estimate is not { } estimate) return "";
        if (row is { HalfWidth: null, Verdict: Verdict.Inconclusive }) return Doubtful(estimate);
        if (row.HalfWidth is not (> 0 and double halfWidth)) return Words.Number(estimate);
        int decimals = Math.Max(0, 1 - (int)Math.Floor(Math.Log10(halfWidth)));
        if (decimals > 8 || Math.Abs(estimate) >= 1e15)
        {
            double digits = 2 + Math.Floor(Math.Log10(Math.Abs(estimate))) - Math.Floor(Math.Log10(halfWidth));
            return $"{Words.Number(estimate, (int)Math.Clamp(digits, 2, 14))} ± {Words.Number(halfWidth, 2)}";
        }
        string format = $"N{decimals}";
        return $"{estimate.ToString(format, CultureInfo.InvariantCulture)} ± {halfWidth.ToString(format, CultureInfo.InvariantCulture)}";
    }

    /// <summary>The best value there is, in four digits; a tilde marks one that varies from run to run.</summary>
    public static string Brief(ResultRow row) => row switch
    {
        { Exact: { } exact } => Words.Number(exact, 4),
        { Estimate: { } estimate, Verdict: Verdict.Inconclusive } => Doubtful(estimate),
        { Estimate: { } estimate, HalfWidth: 0 } => Words.Number(estimate, 4),
        { Estimate: { } estimate } => $"~{Words.Number(estimate, 4)}",
        _ => "",
    };

    private static string Doubtful(double estimate) => estimate == 0 ? "none seen" : $"{Words.Number(estimate, 4)}?";
}
