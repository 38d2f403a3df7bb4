using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>The demand that an inventory meets, period after period.</summary>
public abstract class PeriodDemand
{
    private protected PeriodDemand()
    {
    }

    /// <summary>Every law that is drawn from.</summary>
    internal abstract ImmutableArray<Distribution> Laws { get; }

    /// <summary>Whether every period's demand is certain from the start.</summary>
    internal virtual bool IsKnown => Laws.All(law => law.IsConstant);

    /// <summary>The orders in hand at the start, which fall due in the first, second and later periods.</summary>
    internal virtual ImmutableArray<double> Booked => [];

    /// <summary>The mean of a period in the long run, or over the periods of a list.</summary>
    internal virtual double TypicalMean => Laws.Average(law => law.Mean);

    internal virtual double TypicalVariance => Laws.Average(law => law.Variance);

    /// <summary>Roughly the periods after which what is known of demand no longer matters.</summary>
    internal virtual double Memory => 1;

    /// <summary>The key that sets how demand starts, if one is used.</summary>
    internal virtual string? StartKey => null;

    /// <summary>Independent draws from one law.</summary>
    public static PeriodDemand Independent(Distribution law) => new IndependentDemand([law], isList: false);

    /// <summary>Independent draws, with a law for each period up to the last delivery. Constants make demand known.</summary>
    public static PeriodDemand ByPeriod(IEnumerable<Distribution> laws) => new IndependentDemand([.. laws], isList: true);

    /// <summary>
    /// In each period customers order a Poisson amount with mean <c>rates[i]</c> for i periods later. The book starts empty.
    /// </summary>
    public static PeriodDemand AdvanceOrders(IEnumerable<double> rates) => new AdvanceOrderDemand([.. rates], []);

    /// <summary>The same, with <c>booked[t]</c> units already ordered for period t, counted from 0.</summary>
    public static PeriodDemand AdvanceOrders(IEnumerable<double> rates, IEnumerable<double> booked) =>
        new AdvanceOrderDemand([.. rates], [.. booked]);

    /// <summary>
    /// A period's demand is normal about its forecast, mean + correlation (the last demand - mean), and 0 if that would be negative.
    /// </summary>
    /// <param name="mean">The mean over many periods.</param>
    /// <param name="sd">The standard deviation over many periods.</param>
    /// <param name="correlation">The correlation of one period's demand with the next.</param>
    /// <param name="last">The demand of the period before the first; by default the mean.</param>
    public static PeriodDemand Autoregressive(double mean, double sd, double correlation, double? last = null) =>
        new AutoregressiveDemand(mean, sd, correlation, last);

    /// <summary>The law depends on the state of a Markov chain, which is seen before each order and moves after each period.</summary>
    /// <param name="states">The law in each state.</param>
    /// <param name="transitions">Row i holds the chances of the state that follows state i.</param>
    /// <param name="start">The chances of the first period's state; by default it is the first state.</param>
    public static PeriodDemand Markov(
        IEnumerable<Distribution> states, IEnumerable<IEnumerable<double>> transitions, IEnumerable<double>? start = null) =>
        new MarkovDemand([.. states], [.. transitions], start);
}

internal sealed class IndependentDemand(ImmutableArray<Distribution> laws, bool isList) : PeriodDemand
{
    internal override ImmutableArray<Distribution> Laws => laws;

    public Distribution In(int period) => laws[isList ? period : 0];

    /// <summary>Checks the length of a list. The long run has no number of periods.</summary>
    public IndependentDemand Check(int? decisions, int leadTime)
    {
        Require.That(!isList || decisions is not null, "demand", $"{PerPeriod.NoListInLongRun}; give a single distribution");
        int periods = decisions ?? 1;
        string wanted = Words.Count(periods, "period") +
            (leadTime > 0 ? $" and a lead time of {Words.Number(leadTime)}, which need {Words.Number(periods + leadTime)}" : "");
        Require.That(
            !isList || laws.Length == periods + leadTime,
            "demand",
            $"has {Words.Count(laws.Length, "entry", "entries")} for {wanted}; give one for each, or a single distribution");
        return this;
    }

    public override string ToString() => isList ? $"by period: {Words.List(laws.Select(law => $"{law}"), most: 5)}" : $"{laws[0]}";
}

internal sealed class AdvanceOrderDemand : PeriodDemand
{
    public const int MostRates = 400;

    public AdvanceOrderDemand(double[] rates, double[] booked)
    {
        foreach (double amount in booked) Require.Within(amount, AllowedBooked, nameof(booked));
        Booked = [.. booked];
        Require.That(rates.Length is > 0 and <= MostRates, nameof(rates), $"needs from 1 to {MostRates} entries");
        foreach (double rate in rates) Require.Within(rate, AllowedRate, nameof(rates));
        Rates = [.. rates.Take(Math.Max(1, Array.FindLastIndex(rates, rate => rate > 0) + 1))];
        Laws = [.. Rates.Select(Distribution.Poisson)];
    }

    public static Allowed AllowedRate => new(0, 1e6);

    public static Allowed AllowedBooked => Allowed.Whole(0, 1e9);

    /// <summary>Without the zeros at its end.</summary>
    public ImmutableArray<double> Rates { get; }

    internal override ImmutableArray<Distribution> Laws { get; }

    internal override ImmutableArray<double> Booked { get; }

    internal override double TypicalMean => Rates.Sum();

    internal override double TypicalVariance => Rates.Sum();

    internal override double Memory => Rates.Length;

    internal override string? StartKey => Booked.Any(amount => amount > 0) ? "booked" : null;

    public override string ToString() => $"advance orders at rates [{string.Join(", ", Rates.Select(Words.Exact))}]";
}

