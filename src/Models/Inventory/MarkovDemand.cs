using System.Collections.Immutable;
using MathNet.Numerics.LinearAlgebra;

namespace Rotable.Models;

internal sealed class MarkovDemand : PeriodDemand
{
    public const int MostStates = 200;

    /// <summary>A chain that needs more periods than this to forget its start is taken never to forget it.</summary>
    public const double LongestMemory = 1e6;

    private readonly Lazy<(double[] Shares, double Memory)> longRun;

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
        longRun = new(Mix);
    }

    public ImmutableArray<ImmutableArray<double>> Transitions { get; }

    public ImmutableArray<double> Start { get; }

    internal override ImmutableArray<Distribution> Laws { get; }

    internal override bool IsKnown => base.IsKnown && Transitions.Append(Start).All(row => row.Count(chance => chance > 0) == 1);

    internal override double TypicalMean => Average(law => law.Mean);

    internal override double TypicalVariance =>
        TypicalMean is var mean ? Average(law => law.Variance + ((law.Mean - mean) * (law.Mean - mean))) : 0;

    internal override double Memory => longRun.Value.Memory;

    internal override string? StartKey => Start[0] == 1 ? null : "start";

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

    private double Average(Func<Distribution, double> value) => longRun.Value.Shares.Zip(Laws, (share, law) => share * value(law)).Sum();

    // Squares the matrix until its rows are alike. Staying put half the time keeps the shares, and lets a periodic chain settle.
    private (double[] Shares, double Memory) Mix()
    {
        var moves = Matrix<double>.Build.Dense(Laws.Length, Laws.Length, (i, j) => (Transitions[i][j] + (i == j ? 1 : 0)) / 2);
        bool RowsDiffer() => moves.EnumerateRows().Any(row => (row - moves.Row(0)).L1Norm() > 0.25);
        double periods = 1;
        for (; periods <= LongestMemory && RowsDiffer(); periods *= 2) moves = (moves * moves).NormalizeRows(1);
        for (int more = 0; more < 5; more++) moves = (moves * moves).NormalizeRows(1);
        return ([.. moves.Row(0)], periods);
    }
}
