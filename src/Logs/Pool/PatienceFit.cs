using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The patience that is written for some waits: a family that follows their Kaplan-Meier curve, or else that curve.</summary>
internal sealed class PatienceFit
{
    /// <summary>With fewer who gave up, nothing tells one family from another.</summary>
    public const int LeastForShape = 20;

    // A family fits if it is never further from the curve than this share, or than so many of the curve's standard errors.
    private const double CloseEnough = 0.02, MostErrors = 3;

    // Half the 1% point of chi-square with one degree of freedom: what a shape must add to the exponential law's log-likelihood.
    private const double ShapeGain = 3.32;

    private const int MostValues = 32, TailValues = 6;

    private readonly TimeUnit unit;
    private readonly PatienceFamily? best;
    private readonly KaplanMeier.Step[] shown;
    private readonly bool isParametric, maySkipLeavers;

    public PatienceFit(KaplanMeier waits, TimeUnit unit, LawChoice choice, bool maySkipLeavers = false)
    {
        (Waits, this.unit, this.maySkipLeavers) = (waits, unit, maySkipLeavers);
        double horizon = waits.Horizon;
        shown = [.. waits.Steps.Where(step => step.Wait <= horizon)];
        if (IsForever || waits.Longest == 0) return;

        var exponential = PatienceFamily.Exponential(waits);
        PatienceFamily[] shaped = waits.GaveUp.Count < LeastForShape ? [] : [.. PatienceFamily.Shaped(waits)];
        best = shaped.Append(exponential)
            .MaxBy(family => (Fits(family), family.LogLikelihood + (family == exponential ? ShapeGain : 0)))!;
        isParametric = choice == LawChoice.Parametric || (choice == LawChoice.Auto && Fits(best));
    }

    public KaplanMeier Waits { get; }

    public bool IsForever => Waits.GaveUp.Count == 0;

    /// <summary>Whether it is forever only because nothing says when customers gave up.</summary>
    public bool IsUnknown => IsForever && Waits.Untimed > 0;

    /// <summary>Whether all who found no unit left at once.</summary>
    public bool IsZero => !IsForever && best is null;

    /// <summary>The choice and how well it fits, in words.</summary>
    public string Description => IsUnknown
        ? $"cannot be told, since the log has no wait for the {Words.Number(Waits.Untimed)} who gave up; 'forever' stands in for it"
        : IsForever ? $"forever, since nobody {(maySkipLeavers ? "is known to have given" : "gave")} up"
        : best is null ? "none, since all who found no unit left at once"
        : isParametric ? $"{best.Name}{(shown.Length > 0 ? $", within {Distance(best)} of the Kaplan-Meier curve" : "")}"
        : $"the Kaplan-Meier curve{(Unseen > 0 ? " with an exponential tail" : "")}; the best family, {best.Name}, is up to " +
            $"{Distance(best)} from it";

    // The share of customers whose patience is longer than the log shows.
    private double Unseen => Math.Round(1 - shown.LastOrDefault().Left, 9);

    /// <summary>How far the waits show the law, and what is assumed beyond.</summary>
    public string Reach()
    {
        if (IsZero || IsUnknown) return "";
        if (Waits.Count == 0) return " Nobody waited either, so the log says nothing of it.";
        string seen = $"{TimeUnit.Say(Waits.Horizon)}, which {Words.Count(Waits.Reaching, "customer")} reached";
        if (IsForever) return $" The log shows that for waits up to {seen}; the longest was {TimeUnit.Say(Waits.Longest)}.";
        string median = Median is { } half ? $" Half would leave within {TimeUnit.Say(half)}." : "";
        return Unseen == 0 ? $"{median} Nobody waits over {TimeUnit.Say(shown[^1].Wait)}."
            : $"{median} The log shows it for waits up to {seen}. By then {Words.Percent(Math.Round(1 - Unseen, 3))} would have left; " +
                $"the patience of the other {Words.Percent(Math.Round(Unseen, 3))}, and so the mean, is extrapolated.";
    }

    public JsonObject Figures() => new()
    {
        ["type"] = IsForever ? "forever" : IsZero ? "constant" : isParametric ? best!.Name : "empirical",
        ["best_family"] = best?.Name,
        ["distance"] = FitReport.Figure(best is null ? null : Gaps(best).DefaultIfEmpty().Max()),
        ["gave_up"] = Waits.GaveUp.Count,
        ["censored"] = Waits.Served.Count,
        ["median"] = FitReport.Figure(Median / unit.Ticks),
        ["shown_until"] = FitReport.Figure(Waits.Horizon / unit.Ticks),
        ["share_shown"] = FitReport.Figure(1 - Unseen),
    };

    public void Write(YamlText yaml)
    {
        if (IsZero) return;
        if (IsForever || isParametric)
        {
            yaml.Line($"patience: {(IsForever ? "forever" : LawFit.Written(best!.Name, best.Law, best.Law.Mean, unit))}", Description);
            return;
        }

        (double Wait, double Share)[] table = [.. Curve(), .. Tail()];
        using YamlText.Block block = yaml.Open("patience:", Description);
        yaml.Line("type: discrete");
        yaml.List("values:", table.Select(entry => YamlText.Number(entry.Wait / unit.Ticks, 5)));
        yaml.List("weights:", table.Select(entry => YamlText.Number(entry.Share, 4)));
    }

    private double? Median => shown.Where(step => step.Left >= 0.5).Select(step => (double?)step.Wait).FirstOrDefault();

    private string Distance(PatienceFamily family) => Words.Number(Gaps(family).DefaultIfEmpty().Max(), 2);

    // The curve jumps at each step, so the law is compared with both sides of the jump, over the waits that round to it.
    private IEnumerable<double> Gaps(PatienceFamily family)
    {
        double half = Waits.Grain / 2.0;
        return shown.Select(step => Math.Max(
            Math.Abs(family.Law.Cdf(step.Wait + half) - step.Left),
            Math.Abs(family.Law.Cdf(Math.Max(0, step.Wait - half)) - (step.Left - step.Share))));
    }

    // Each customer who gives up moves the curve by a jump of their own, which no smooth law follows.
    private static double Allowed(KaplanMeier.Step step) => Math.Max(CloseEnough, (MostErrors * step.Error) + (step.Share / step.Count));

    private bool Fits(PatienceFamily family) => Gaps(family).Zip(shown).All(pair => pair.First <= Allowed(pair.Second));

    // Each value has a like part of those who gave up and of the curve, so short waits, which are the commonest, are drawn finely.
    private IEnumerable<(double Wait, double Share)> Curve()
    {
        double count = shown.Sum(step => step.Count), reached = 0;
        int Part(KaplanMeier.Step step)
        {
            double size = ((step.Count / count) + (step.Share / shown[^1].Left)) / 2;
            reached += size;
            return step.Wait == 0 ? -1 : (int)((reached - (size / 2)) * MostValues);
        }

        return shown.GroupBy(Part, (_, steps) =>
            (steps.Sum(step => step.Share * step.Wait) / steps.Sum(step => step.Share), steps.Sum(step => step.Share)));
    }

    // Customers go on leaving at the rate of the last third of those who did, in parts that each have half of what remains.
    private IEnumerable<(double Wait, double Share)> Tail()
    {
        if (Unseen == 0) yield break;
        double since = Math.Min(Waits.GaveUp.Quantile(2.0 / 3), Waits.Horizon / 2);
        double mean = Waits.TimeBeyond(since) / Math.Max(1, Waits.Steps.Where(step => step.Wait > since).Sum(step => step.Count));
        for (int part = 0; part < TailValues; part++)
        {
            // The means of an exponential variable between successive medians, and beyond the last.
            bool isLast = part == TailValues - 1;
            double wait = Waits.Horizon + (mean * (1 + ((isLast ? part : part - 1) * Math.Log(2))));
            yield return (isLast ? Math.Max(wait, Waits.Longest) : wait, Unseen / Math.Pow(2, isLast ? part : part + 1));
        }
    }
}
