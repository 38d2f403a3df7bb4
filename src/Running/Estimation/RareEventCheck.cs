using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>Why an estimate rests on events that the run has hardly seen.</summary>
/// <param name="Cause">Those events, in words.</param>
/// <param name="Shortfall">How many times as many replications would see enough of them; null if that is not known.</param>
internal sealed record Rarity(string Cause, double? Shortfall);

/// <summary>Finds the estimates that rest on events which the run has hardly seen: their own, or those that the model names.</summary>
internal sealed class RareEventCheck
{
    // By the rule of three, this many events may be expected although none was seen.
    private const double Unseen = 3;

    // What moves an estimate by less than this part of its half-width costs the interval under three points of coverage.
    private const double Harmless = 0.25;
    // Weighted values need this many replications for each unit of squared skewness. One that outweighs all n others makes that n.
    private const double PerSquaredSkewness = 8, FewestForSkewness = 32;

    // Skew does no harm once the standard error, and so any one replication's part, is under this share of the estimate.
    private const double SmallPart = 0.03;

    private readonly IReadOnlyList<Measure> measures;
    private readonly Dictionary<(string, string?), int> places = [];
    private readonly ILookup<int, RareEvent> events;
    private readonly Func<Measure, ResultRow?> theory;

    /// <param name="simulation">The simulation.</param>
    /// <param name="theory">What theory says of a measure.</param>
    public RareEventCheck(PolicySimulation simulation, Func<Measure, ResultRow?> theory)
    {
        (measures, this.theory) = (simulation.Measures, theory);
        foreach ((int i, Measure measure) in measures.Index()) places[(measure.Metric, measure.Subject)] = i;
        events = simulation.RareEvents.Where(each => each.Effect > 0).ToLookup(each => PlaceOf(each.Affects));
    }

    /// <summary>Null if the estimate at this place has seen enough.</summary>
    /// <param name="place">The measure's index.</param>
    /// <param name="tallies">One tally a measure.</param>
    /// <param name="mayBeConstant">Whether a value that never varied may be taken as certain.</param>
    public Rarity? Of(int place, IReadOnlyList<RatioTally> tallies, bool mayBeConstant)
    {
        RatioTally tally = tallies[place];
        if (IsCertain(place, tally)) return null;
        if (!AgreementTest.IsTestable(tally) && !mayBeConstant)
            return new Rarity("events that it has hardly seen", Shortfall(place, tally));

        if (IsLopsided(place, tally)) return new Rarity("a few replications that outweigh the rest", null);
        double harmless = Math.Max(Harmless * tally.Interval.HalfWidth, 1e-9 * Math.Abs(tally.Mean)) * Math.Abs(tally.Base);
        (RareEvent Event, double Amount)[] hidden =
            [.. events[place].Select(each => (each, Hidden(each, tallies, tally.Base, harmless))).Where(pair => pair.Item2 > 0)];
        if (hidden.Sum(pair => pair.Amount) <= harmless) return null;
        RareEvent worst = hidden.MaxBy(pair => pair.Amount).Event;
        if (worst.Counter is not { } counter)
        {
            return new Rarity(
                $"the far tail of a distribution with mean {Words.Number(worst.Law!.Mean, 4)}, which it has hardly seen", null);
        }

        string what = Words.Of(counter.Metric, counter.Subject);
        return new Rarity(
            $"rare events that it has hardly seen ({what})", Shortfall(PlaceOf(counter), tallies[PlaceOf(counter)]) * worst.Burst);
    }

    // The part of a law's mean that lies beyond what so many draws are likely to reach, at either end.
    private static double Tails(Distribution law, double draws, double cap)
    {
        if (law.IsConstant) return 0;
        double share = Math.Min(0.5, Unseen / draws), high = law.UpperQuantile(share), low = Math.Min(cap, law.UpperQuantile(1 - share));
        double above = high >= cap ? 0 : law.Excess(high) - (double.IsFinite(cap) ? law.Excess(cap) : 0);
        return Math.Max(above, low - law.LimitedMean(low));
    }

    private int PlaceOf(Measure measure) => places.GetValueOrDefault((measure.Metric, measure.Subject), -1);

    private bool IsLopsided(int place, RatioTally tally)
    {
        double size = measures[place].IsShare ? Math.Min(tally.Mean, 1 - tally.Mean) : Math.Abs(tally.Mean);
        return measures[place].IsWeighted && tally.Interval.StandardError > SmallPart * size
            && PerSquaredSkewness * tally.Skewness * tally.Skewness > Math.Max(tally.Count, FewestForSkewness);
    }

    private bool IsCertain(int place, RatioTally tally) => tally.Variety == 0 && (measures[place].IsConstant
        || (theory(measures[place])?.Exact is { } exact && AgreementTest.IsEqual(tally, exact, measures[place].IsShare)));

    // By how much an event may have moved a total.
    private double Hidden(RareEvent rare, IReadOnlyList<RatioTally> tallies, double basis, double harmless)
    {
        if (rare.Counter is not { } measure) return rare.Effect * rare.Draws * basis * Tails(rare.Law!, rare.Draws * basis, rare.Cap);
        int place = PlaceOf(measure);
        if (place < 0) throw new SolverException($"names the rare event {Words.Quote(measure.Metric)}, which it does not measure");
        RatioTally counter = tallies[place];
        // A share of next to nobody says nothing of how many there might have been.
        if (measures[place].IsShare && counter.Base < AgreementTest.LeastVariety)
            return rare.Effect * (counter.Base + Unseen) is var all && all > harmless ? all : 0;
        if ((AgreementTest.IsTestable(counter) && !IsLopsided(place, counter)) || IsCertain(place, counter)) return 0;

        // A kind of event counts only if a few of it would show. Many cheap kinds, each seldom seen, are well seen together.
        double seen = Math.Abs((counter.Mean - counter.Usual) * counter.Base), most = seen + (Unseen * rare.Burst);
        return rare.Effect * most > harmless ? rare.Effect * Math.Max(seen, Expected(place, counter) ?? most) : 0;
    }

    // The events that theory expects in the replications made, or at most.
    private double? Expected(int place, RatioTally tally) =>
        theory(measures[place]) is { } row && (row.Exact ?? (tally.Usual == 0 ? row.Upper : null)) is { } value
            ? Math.Abs((value - tally.Usual) * tally.Base)
            : null;

    private double? Shortfall(int place, RatioTally tally) =>
        theory(measures[place])?.Exact is null || !tally.HasEstimate ? null : AgreementTest.LeastVariety / Expected(place, tally);
}
