using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>A number that holds in every period, or a list with one for each.</summary>
public sealed class PerPeriod
{
    internal const string NoListInLongRun = "is a list by period, but in the long run (periods: steady) all periods are alike";

    private readonly bool isList;

    /// <summary>The same in every period.</summary>
    public PerPeriod(double value) => Values = [value];

    /// <summary>One value a period, from the first.</summary>
    public PerPeriod(IEnumerable<double> values) => (Values, isList) = ([.. values], true);

    internal ImmutableArray<double> Values { get; }

    internal bool IsSteady => Values.All(value => value == Values[0]);

    /// <summary>The value in a period, counted from 0.</summary>
    public double this[int period] => Values[isList ? period : 0];

    /// <summary>The same in every period.</summary>
    public static implicit operator PerPeriod(double value) => new(value);

    /// <summary>One value a period, from the first.</summary>
    public static implicit operator PerPeriod(double[] values) => new(values);

    /// <summary>The value, or the list of them.</summary>
    public override string ToString() => isList ? $"[{string.Join(", ", Values.Select(Words.Exact))}]" : Words.Exact(Values[0]);

    /// <summary>
    /// Checks the values, and that a list has one entry a decision or one a period up to the last delivery. The long run has no number
    /// of decisions, and no lists.
    /// </summary>
    internal PerPeriod Check(string name, Allowed allowed, int? decisions, int leadTime)
    {
        foreach (double value in Values) Require.Within(value, allowed, name);
        Require.That(!isList || decisions is not null, name, $"{NoListInLongRun}; give a single number");
        int periods = decisions ?? 1;
        string withLead = leadTime > 0 ? $" (or {Words.Number(periods + leadTime)}, with the lead time)" : "";
        Require.That(
            !isList || Values.Length == periods || Values.Length == periods + leadTime,
            name,
            $"has {Words.Count(Values.Length, "entry", "entries")} for {Words.Count(periods, "period")}{withLead}; " +
            "give one for each, or a single number");
        return this;
    }

    /// <summary>
    /// One value a decision. A list that is longer than that loses its end, or with <paramref name="atDelivery"/> its start.
    /// </summary>
    internal ImmutableArray<double> ByDecision(int periods, bool atDelivery) =>
        isList ? Values.Slice(atDelivery ? Values.Length - periods : 0, periods) : [.. Enumerable.Repeat(Values[0], periods)];
}
