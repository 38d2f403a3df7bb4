using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The waits of a pool's log: the wait to aim for, how the operator did against it, and each class's patience.</summary>
internal sealed class WaitFit
{
    private const int MostDescribed = 12;

    // Round targets, in seconds.
    private static readonly int[] Targets =
        [1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14_400, 28_800, 86_400, 604_800];

    private readonly Log log;
    private readonly TimeUnit unit;
    private readonly long target;
    private readonly bool isTargetGiven;
    private readonly PatienceFit common;

    /// <summary>Gives each class its patience.</summary>
    public WaitFit(Log log, Uses uses, PoolClasses groups, ClassFit[] classes, FitOptions options)
    {
        (this.log, unit, isTargetGiven) = (log, uses.Unit, options.WaitTarget is not null);
        target = options.WaitTarget?.Ticks(() => options.TimeUnit ?? log.Columns.Waits!.Unit ?? unit) ?? Targets
            .Select(seconds => seconds * TimeSpan.TicksPerSecond).MinBy(ticks => Math.Abs(Math.Log(10 * ticks / uses.Lengths.Mean)));

        var all = new KaplanMeier();
        KaplanMeier[] own = [.. classes.Select(_ => new KaplanMeier())];
        foreach (int record in Logged)
        {
            all.Add(log.Waits![record], IsLost(record));
            own[groups.Of(record)].Add(log.Waits[record], IsLost(record));
        }

        bool maySkipLeavers = log.Lost.MayHaveLeft > 0 || log.ShortLengths.IsDoubtful;
        PatienceFit Fitted(KaplanMeier waits) => new(waits, unit, options.Distribution, maySkipLeavers);
        common = Fitted(all);
        foreach ((ClassFit one, KaplanMeier waits) in classes.Zip(own))
            one.Patience = classes.Length > 1 && Differs(waits, all) ? Fitted(waits) : common;
    }

    /// <summary>Whether anyone in the model waits.</summary>
    public bool HasQueue => !common.IsZero;

    private IEnumerable<int> Logged => Enumerable.Range(0, log.Count - log.Estimated);

    public void Write(YamlText yaml) => yaml.Line(
        $"wait_target: {YamlText.Number((double)target / unit.Ticks, 12)}",
        $"{TimeUnit.Say(target)}: the wait that counts as good service");

    public void Report(FitReport report, ClassFit[] classes)
    {
        report.WaitTarget = target;
        int requests = Logged.Count(), waited = Logged.Count(record => log.WaitOf(record) > 0);
        int atOnce = Logged.Count(record => IsLost(record) && log.Waits![record] == 0), gaveUp = common.Waits.GaveUp.Count - atOnce;
        double total = Logged.Sum(record => (double)log.WaitOf(record));
        int untimed = common.Waits.Untimed, timed = requests - untimed;
        double level = (double)Logged.Count(record => !IsLost(record) && log.WaitOf(record) <= target) / requests;
        report.Figures["waits"] = new JsonObject
        {
            ["start_is"] = log.Columns.Waits!.StartIsArrival ? WaitColumn.Arrival : WaitColumn.Use,
            ["waited"] = waited,
            ["gave_up"] = gaveUp,
            ["left_at_once"] = atOnce,
            ["time_waited"] = FitReport.Figure(total / unit.Ticks),
            ["mean_wait"] = FitReport.Figure(total / unit.Ticks / timed),
            ["wait_target"] = FitReport.Figure((double)target / unit.Ticks),
            ["service_level"] = FitReport.Figure(level),
        };
        report.Say("Waits",
            $"Of {Words.Count(requests, "request")}, {Words.Number(waited)} waited, and {Words.Number(gaveUp)} of those gave " +
            "up. " + (untimed == 0 ? "The mean wait of all" : $"Another {Words.Number(untimed)} left after an unknown wait. The mean " +
            "of the known waits") + $" was {TimeUnit.Say(total / timed)}, and {Words.Percent(level)} were served within " +
            $"{TimeUnit.Say(target)}." + (isTargetGiven ? "" : " That target is about a tenth of a use; give yours with --wait-target."));
        if (atOnce > 0 && HasQueue)
        {
            string flag = log.Options.Spell("unserved", Shell.Quote($"{log.Columns.Heading(Role.Wait)}!=0"));
            report.Warnings.Add($"{Words.Count(atOnce, "request")} left unserved without waiting. The model has them as customers who " +
                "found no unit and would not queue. If they never asked for one, leave them out" +
                (log.Options.Unserved.IsEmpty || log.Columns.Waits.HoldsMoments ? " with --where." : $": add {flag}."));
        }

        ReportPatience(report, classes);
        DoubtPatience(report);
    }

    // The log-rank test, with the number who gave up taken as a Poisson count; or enough of them to do without the others.
    private static bool Differs(KaplanMeier own, KaplanMeier all)
    {
        const int Plenty = 100;
        (int seen, double due) = (own.GaveUp.Count, all.Expected(own));
        if (seen >= Plenty || due == 0) return seen >= Plenty;
        return 2 * Math.Min(Poisson.CDF(due, seen), seen == 0 ? 1 : 1 - Poisson.CDF(due, seen - 1)) < Chances.Level;
    }

    private bool IsLost(int record) => log.FateOf(record) == Fate.Unserved;

    private void DoubtPatience(FitReport report)
    {
        const double SlightOfLeavers = 0.1, SlightOfRequests = 0.02, Negligible = 0.002;
        (int untimed, int timed, int skipped) = (common.Waits.Untimed, common.Waits.GaveUp.Count, log.Lost.MayHaveLeft);
        if (untimed > Math.Max(SlightOfLeavers * timed, Negligible * log.Count))
        {
            report.Warnings.Add(report.PatienceDoubt =
                $"Patience cannot be told: {Words.Quote(log.Columns.Heading(Role.Wait))} gives no wait for {Words.Number(untimed)} " +
                $"of the {Words.Count(untimed + timed, "customer")} who gave up. The model's customers " +
                $"{(common.IsForever ? "never give up" : "have the patience of the rest")}, so its waits and sizes may be far from " +
                "the pool's. Log when they left, or put a 'patience' of your own in the file.");
            report.LacksPatience = untimed > Math.Max(timed, SlightOfRequests * log.Count);
        }
        else if (skipped > Math.Max(SlightOfLeavers * timed, SlightOfRequests * log.Count))
        {
            report.PatienceDoubt = $"The fit skipped {Words.Count(skipped, "row")} of customers who may have given up. If they did, " +
                "the model's rate is too low and its patience too long.";
        }
    }

    private void ReportPatience(FitReport report, ClassFit[] classes)
    {
        ClassFit[] apart = [.. classes.Where(one => one.Patience != common).OrderByDescending(one => one.Whole.Count)];
        void Say(string whose, PatienceFit patience)
        {
            string text = $"{whose}{patience.Description}.{patience.Reach()}";
            report.Say("Patience", whose.Length == 0 ? char.ToUpperInvariant(text[0]) + text[1..] : text);
        }

        foreach (ClassFit one in apart.Take(MostDescribed)) Say($"{one.Name}: ", one.Patience!);
        if (apart.Length < classes.Length) Say(apart.Length == 0 ? "" : "The other classes, from the waits of all: ", common);
        if (HasQueue && common.Waits.GaveUp.Count is > 0 and < PatienceFit.LeastForShape and var few)
            report.Warnings.Add($"Only {Words.Count(few, "customer")} gave up, so the patience is a rough guess.");
    }
}
