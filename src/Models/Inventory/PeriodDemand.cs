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

    /// <summary>Independent draws from one law.</summary>
    public static PeriodDemand Independent(Distribution law) => new IndependentDemand([law], isList: false);

    /// <summary>Independent draws, with a law for each period up to the last delivery. Constants make demand known.</summary>
    public static PeriodDemand ByPeriod(IEnumerable<Distribution> laws) => new IndependentDemand([.. laws], isList: true);

    /// <summary>
    /// In each period customers order a Poisson amount with mean <c>rates[i]</c> for i periods later. The book starts empty.
    /// </summary>
    public static PeriodDemand AdvanceOrders(IEnumerable<double> rates) => new AdvanceOrderDemand([.. rates]);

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

    public IndependentDemand Check(int periods, int leadTime)
    {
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

    public AdvanceOrderDemand(double[] rates)
    {
        Require.That(rates.Length is > 0 and <= MostRates, nameof(rates), $"needs from 1 to {MostRates} entries");
        foreach (double rate in rates) Require.Within(rate, AllowedRate, nameof(rates));
        Rates = [.. rates.Take(Math.Max(1, Array.FindLastIndex(rates, rate => rate > 0) + 1))];
        Laws = [.. Rates.Select(Distribution.Poisson)];
    }

    public static Allowed AllowedRate => new(0, 1e6);

    /// <summary>Without the zeros at its end.</summary>
    public ImmutableArray<double> Rates { get; }

    internal override ImmutableArray<Distribution> Laws { get; }

    public override string ToString() => $"advance orders at rates [{string.Join(", ", Rates.Select(Words.Exact))}]";
}

internal sealed class MarkovDemand : PeriodDemand
{
    public const int MostStates = 200;

    public MarkovDemand(ImmutableArray<Distribution> states, IEnumerable<double>[] transitions, IEnumerable<double>? start)
    {
        int count = states.Length;
        Require.That(count is > 0 and <= MostStates, nameof(states), $"needs from 1 to {MostStates} entries");
        Require.That(
            transitions.Length == count,
            nameof(transitions),
            $"has {Words.Count(transitions.Length, "row")} for {Words.Count(count, "state")}");
        Laws = states;
        Transitions = [.. transitions.Select((row, i) => Chances([.. row], count, nameof(transitions), $"row {i + 1} "))];
        Start = Chances([.. start ?? states.Select((_, i) => i == 0 ? 1.0 : 0)], count, nameof(start));
    }

    public ImmutableArray<ImmutableArray<double>> Transitions { get; }

    public ImmutableArray<double> Start { get; }

    internal override ImmutableArray<Distribution> Laws { get; }

    internal override bool IsKnown => base.IsKnown && Transitions.Append(Start).All(row => row.Count(chance => chance > 0) == 1);

    /// <summary>What keeps these from being the chances of <paramref name="count"/> states; null if nothing does.</summary>
    public static string? Error(double[] chances, int count)
    {
        if (chances.Length != count) return $"has {Words.Count(chances.Length, "entry", "entries")} for {Words.Count(count, "state")}";
        return Math.Abs(chances.Sum() - 1) > 1e-5 ? $"sums to {Words.Number(chances.Sum())}, not 1" : null;
    }

    public override string ToString() => $"Markov demand in states {Words.List(Laws.Select(law => $"{law}"), most: 5)}";

    private static ImmutableArray<double> Chances(double[] chances, int count, string name, string place = "")
    {
        foreach (double chance in chances) Require.Within(chance, Allowed.Probability, name);
        if (Error(chances, count) is { } error) throw new ModelException(name, place + error);
        double total = chances.Sum();
        return [.. chances.Select(chance => chance / total)];
    }
}
