using System.Text.Json.Nodes;
using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Says whether a backtest lets the model be trusted for sizing, and if not, what was found that may be why.</summary>
/// <param name="report">The fit's account.</param>
/// <param name="isEstimated">Whether many of the uses replayed are the fit's own estimate, so that agreement proves little.</param>
internal sealed class TrustVerdict(FitReport report, bool isEstimated)
{
    // A change in demand or in the mean duration that is worth naming.
    private const double LeastChange = 1.1;

    private readonly List<Test> tests = [];
    private LossComparison? last;

    /// <param name="where">Begins a sentence on the comparison.</param>
    /// <param name="comparison">The model against the replay.</param>
    /// <param name="demand">The replay's requests over the model's.</param>
    /// <param name="lengths">Their mean length over that of the uses fitted.</param>
    public void Add(string where, LossComparison comparison, double demand = 1, double lengths = 1)
    {
        tests.AddRange(comparison.Tests.Select(at => new Test(at, $"{where}, {comparison.Say(at)}", demand, lengths)));
        last = comparison;
    }

    /// <summary>Adds <c>trusted</c>, which is null where the log cannot tell, and <c>causes</c>.</summary>
    public void Give(JsonObject figures)
    {
        // Where long stays are known to cluster, a replay that loses far more is no accident.
        bool clusters = (bool?)report.Figures["stays_cluster"] == true, isClose = tests.Count > 0 && !tests.Exists(test => test.At.IsFar);
        Test? miss = tests.Find(test => test.At.IsFar && (test.At.IsBeyondChance || (clusters && test.At.ReplayLosesMore)));
        string[] causes = miss is null ? [] : [.. Causes(miss)];
        figures["trusted"] = miss is not null ? false : isClose && !isEstimated && report.PatienceDoubt is null ? true : null;
        figures["causes"] = FitReport.List(causes.Select(cause => (JsonNode?)cause));
        if (miss is not null)
        {
            string found = causes.Length > 0 ? $"The fit found {Words.List(causes)}."
                : report.PatienceDoubt is not null ? "The rows that do not say who gave up, or when, may be why."
                : "None of the fit's tests shows why.";
            report.Warnings.Add(report.Caution =
                $"The model cannot be trusted for sizing. {miss.Sentence}. {found} Check any size on a replay of the log.");
            return;
        }

        report.Say(Backtest.Topic,
            isEstimated ? "These replays include the uses that were estimated, so they cannot confirm the model."
            : report.PatienceDoubt is not null ? "Model and replay share a patience that is in doubt, so these cannot confirm the model."
            : isClose ? $"Model and replay agree within a factor of {Words.Number(SizeLosses.Tolerance)}, on customers such as the log has."
            : $"{WhyUnknown()}; check any size on a replay.");
        if (last is { DiffersFromLog: true, Logged: { } logged } && (report.Caution ?? report.PatienceDoubt) is null)
            DoubtQueue(last.Observed, logged);
        if (last is not { HasHiddenLosses: true, Observed: var at } || (bool?)report.Figures["units_are_peak"] != true) return;
        string warning =
            $"The log never has more than {Words.Count(at.Size, report.Figures["needs"] is null ? "use" : "busy unit")} at once, " +
            "where the model would turn away " +
            $"{Words.Percent(Math.Round(at.Predicted, 3))}. Either the pool was full and those turned away are not logged, or demand is " +
            "steadier than random. So the model asks for more units than a replay of the log does.";
        report.Warnings.Add(warning);
        report.Caution ??= warning;
    }

    private string WhyUnknown() =>
        tests.Count == 0 && report.Figures["needs"] is not null && last?.Tighter is null
            ? "No smaller pool has room for the largest request, so the log cannot tell whether model and replay agree"
        : last is { CountsLate: true } ? "Waits vary too much by chance for the log to tell whether model and replay agree"
        : "The log has too few losses to tell whether model and replay agree";

    // Model and replay share the rules of the queue, so only the log's own waits test those.
    private void DoubtQueue(SizeLosses at, double logged) => report.Warnings.Add(report.Caution =
        $"In the log {LossComparison.Percent(logged)} missed the wait target, but {LossComparison.Percent(at.Replayed)} do when its " +
        $"customers are served in order of arrival by {Words.Count(at.Size, "unit")}. So the pool had another size, or served in " +
        "another order, and a size found on the model or on a replay may not give the same waits there.");

    // Only those that would move the replay the way that it moved.
    private IEnumerable<string> Causes(Test miss)
    {
        bool isMore = miss.At.ReplayLosesMore;
        bool Moved(double ratio) => (isMore ? ratio : 1 / ratio) >= LeastChange;
        foreach (string lacking in isMore ? report.Unmodelled : []) yield return lacking;
        if (Moved(miss.Demand))
            yield return $"{(isMore ? "growth" : "a fall")} in demand ({Words.Number(miss.Demand, 3)} times the requests predicted)";
        if (Moved(miss.Lengths))
        {
            yield return $"{(isMore ? "longer" : "shorter")} uses in the last part ({Words.Number(miss.Lengths, 3)} times the earlier " +
                "mean)";
        }

        JsonNode arrivals = report.Figures["arrivals"]!;
        if (!isMore && (bool?)arrivals["poisson"] == false && (double)arrivals["dispersion"]! < 1)
            yield return "arrivals that are more regular than random ones";
    }

    private sealed record Test(SizeLosses At, string Sentence, double Demand, double Lengths);
}
