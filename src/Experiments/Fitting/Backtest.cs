using System.Text.Json.Nodes;
using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>
/// Tests a fit on its own log. A model fitted to the earlier part must predict the losses of the last quarter, and the model that is
/// written must reproduce those of the whole log.
/// </summary>
internal sealed class Backtest(Fit fit, FitOptions options, CancellationToken cancellation)
{
    public const string Topic = "Backtest";

    private const int LeastRequests = 30, LeastHeldBack = 25;

    // So that the test takes seconds, a huge log gives only its latest requests: so many, or four weeks if those have up to the most.
    private const int EnoughRequests = 80_000, MostRequests = 400_000;

    private readonly FitReport report = fit.Report;
    private readonly ModelTime time = fit.Report.Time!;
    private readonly TrustVerdict verdict = new(fit.Report, isEstimated: fit.Log!.Estimated > fit.Log.Count / 40);

    // A rider who finds one station empty says little of the fleet, so only a pool's losses are tied to its size.
    private ObservedSize Observed => new(
        (int)(report.Figures["units"] ?? report.Figures["vehicles"])!,
        IsLeast: (bool?)report.Figures["vehicles_are_peak"] == true,
        HidesLosses: fit.Log!.Options.Kind == LogKind.Pool && (int)report.Figures["unserved"]! == 0 && fit.Log.Waits is null);

    /// <summary>Fits the logs and, for a pool or a network, adds the test to the account.</summary>
    /// <exception cref="LogException">The files cannot be read or fitted as asked.</exception>
    public static Fit FitAndTest(IReadOnlyList<string> files, LogOptions reading, FitOptions options, CancellationToken cancellation)
    {
        var fit = Fit.Of(files, reading, options, cancellation);
        if (fit.Log is { } log) new Backtest(fit, options, cancellation).Run(log);
        if ($"{fit.Report.PatienceDoubt} {fit.Report.Caution}".Trim() is [_, ..] caution) fit.Body.Insert("replay", "caution", caution);
        return fit;
    }

    // The last quarter: of whole weeks if the log has three, and otherwise of whole days if it has three.
    private static long Cut(ModelTime covered)
    {
        long span = covered.End - covered.Begin, day = TimeSpan.TicksPerDay, grain = span >= 21 * day ? 7 * day : day;
        if (span < 3 * day) return covered.End - (span / 4);
        long midnight = (covered.End + (day / 2)) / day * day;
        return midnight - (grain * (long)Math.Round(span / 4.0 / grain));
    }

    private void Run(Log log)
    {
        report.Figures["backtest"] = null;
        if (log.Count < LeastRequests || report.LacksPatience)
        {
            report.Say(Topic,
                report.LacksPatience ? "None, since the patience is not known." : $"None: it takes {LeastRequests} requests.");
            return;
        }

        long LastStart(int requests) => log.Count > requests ? log.Clock.ToWall(log.SortedStarts[^requests]) : time.Begin;
        long begin = Math.Min(LastStart(EnoughRequests), Math.Max(time.End - (4 * TimeUnit.Week.Ticks), LastStart(MostRequests)));

        // Seasons can be tested on no less than all of them.
        bool isHuge = begin > time.Begin && !(time.Cycle.IsSeason && log.Count <= MostRequests);
        ModelTime covered = isHuge ? time with { Begin = begin } : time;
        long cut = Cut(covered);
        LossComparison? heldBack = Guard(() => HoldBack(isHuge ? log.Part(new Period(covered.Begin, null)) : log, covered, cut));

        // A model at the recent level is not meant to reproduce the earlier ones.
        LossComparison? whole = isHuge || report.Figures["trend"] is not null ? null : Guard(() => Whole(log));
        if (heldBack is null && whole is null) return;
        if (log.Options.Kind == LogKind.Network)
        {
            report.Say(Topic, "Model and replay share the vehicles out by riders each midnight." +
                (Observed.IsLeast ? " The fleet is not known, so the larger size is one at which the replay loses few." : ""));
        }

        JsonObject figures = heldBack?.Figures() ?? [];
        figures["counts"] = (whole ?? heldBack)!.CountsLate ? "late" : "lost";
        figures["since"] = heldBack is null ? null : Period.Say(cut);
        figures["whole_log"] = whole?.Figures();
        verdict.Give(figures);
        report.Figures["backtest"] = figures;
    }

    private LossComparison? HoldBack(Log log, ModelTime covered, long cut)
    {
        Log earlier = log.Part(new Period(null, cut));
        int later = log.Count - earlier.Count;
        if (Math.Min(earlier.Count, later) < LeastHeldBack)
        {
            report.Say(Topic, $"Too few requests to hold the last quarter back: it takes {LeastHeldBack} in each part.");
            return null;
        }

        GivenLength? target = report.WaitTarget is { } ticks ? new GivenLength(ticks, IsTicks: true) : null;
        var model = Fit.Of(earlier, options with { TimeUnit = time.Unit, WaitTarget = target, ReplayFrom = null });
        var comparison = new LossComparison(LossTrial.For(model, log, covered, cut), Observed, (double)later / earlier.Count, cancellation);
        report.Say(Topic,
            $"A model fitted until {Period.Say(cut)} was tested on the {Words.Count(comparison.Requests, "request")} since: {comparison}.");
        if (CycleUnseen(covered.Begin, cut) is { } cycle)
        {
            report.Say(Topic,
                $"The earlier part is too short to show the {cycle}, which the model written follows, so it is not judged by this.");
            return comparison;
        }

        static double Total(Log part) => Enumerable.Range(0, part.Count).Sum(record => (double)part.Lengths[record]);
        double lengths = (Total(log) - Total(earlier)) / later / (Total(earlier) / earlier.Count);
        double logged = model.Report.Figures["offered_rate"] is not null && Observed.HidesLosses ? 1 - comparison.Observed.Predicted : 1;

        // Gaps change a count without a change in demand, and seasons of lengths are meant to change their mean.
        bool countsGaps = !options.SkipGaps && report.Figures["gaps"]!.AsArray().Count > 0;
        verdict.Add("On the part held back", comparison, countsGaps ? 1 : comparison.Requests / (logged * comparison.PredictedRequests),
            time.Cycle.IsYear ? 1 : lengths);
        return comparison;
    }

    private string? CycleUnseen(long begin, long cut) =>
        time.Cycle.IsYear && cut - begin < Cycle.ModelYear && report.Figures["trend"] is null ? "whole year"
        : (string?)report.Figures["profile"] is "hour-of-week" or "day-of-week" && !Calendar.HasTwoWeeks(begin, cut) ? "days of the week"
        : null;

    private LossComparison Whole(Log log)
    {
        var comparison = new LossComparison(LossTrial.For(fit, log, time, time.Begin), Observed, widening: 0, cancellation);
        report.Say(Topic, $"Over the whole log, {comparison}.");
        verdict.Add("Over the whole log", comparison);
        return comparison;
    }

    // A part of a log may be unfit for what the whole was fit for, and that is no reason to withhold the model.
    private LossComparison? Guard(Func<LossComparison?> compare)
    {
        try
        {
            return compare();
        }
        catch (Exception error) when (error is LogException or InputException)
        {
            report.Say(Topic, $"A test could not be made: {error.Message.ReplaceLineEndings(" ").TrimEnd('.')}.");
            return null;
        }
    }
}
