using MathNet.Numerics.LinearAlgebra;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>A policy that draws nothing at random, as the linear program sees it.</summary>
internal interface IPlan
{
    /// <summary>Its long-run objective.</summary>
    double Value { get; }

    /// <summary>The share that it serves of each class that has a promise.</summary>
    IReadOnlyList<double> Served { get; }
}

/// <summary>
/// The best mixture of plans that serves each class its promised share. The linear program over states and actions has the plans as its
/// corners, so the simplex method runs on a row for each promise and finds its columns by solving the pool with penalties (Dantzig and
/// Wolfe). That keeps the reach and the digits of policy iteration, which a general solver on all the states would not.
/// </summary>
/// <typeparam name="TPlan">The plans.</typeparam>
internal sealed class PromiseProgram<TPlan>
    where TPlan : class, IPlan
{
    private const double Rounding = 1e-12;

    private readonly int count;
    private readonly Vector<double> targets;
    private readonly Func<bool, double[], TPlan> bestPlan;
    private readonly Column shortfall;
    private readonly List<Column> known;
    private readonly Column[] basis;
    private Vector<double> levels;

    /// <param name="promised">The shares, each above 0.</param>
    /// <param name="first">Any plan.</param>
    /// <param name="bestPlan">The plan with the most of Σ multiplier × served, plus its value if the first argument is true.</param>
    public PromiseProgram(double[] promised, TPlan first, Func<bool, double[], TPlan> bestPlan)
    {
        // Σ weight × served + shortfall × promised - slack = promised, and Σ weight = 1.
        (count, this.bestPlan) = (promised.Length, bestPlan);
        levels = targets = Vector<double>.Build.DenseOfEnumerable(promised.Append(1));
        shortfall = new Column(Vector<double>.Build.DenseOfEnumerable(promised.Append(0)), null);
        known =
            [.. promised.Select((_, j) => new Column(Vector<double>.Build.Dense(count + 1, row => row == j ? -1 : 0), null)), Of(first)];
        basis = [.. known];
        int worst = Enumerable.Range(0, count).MinBy(j => first.Served[j] / promised[j]);
        if (first.Served[worst] < promised[worst])
        {
            basis[worst] = shortfall;
            Optimise(countsValue: false);
        }

        if (CanBeKept) Optimise(countsValue: true);
    }

    /// <summary>The part of every promise that can be kept together; 1 if all can.</summary>
    public double Kept => Array.IndexOf(basis, shortfall) is >= 0 and int row ? Math.Min(1, 1 - levels[row]) : 1;

    public bool CanBeKept => Kept >= 1 - Rounding;

    /// <summary>
    /// What a whole share less of each promise would add to the value. If they cannot be kept, those above 0 are the ones that conflict.
    /// </summary>
    public double[] Multipliers { get; private set; } = [];

    public IEnumerable<(TPlan Plan, double Weight)> Mixture =>
        basis.Zip(levels).Where(pair => pair.First.Plan is not null && pair.Second > Rounding)
            .Select(pair => (pair.First.Plan!, pair.Second));

    private static Column Of(TPlan plan) => new(Vector<double>.Build.DenseOfEnumerable(plan.Served.Append(1)), plan);

    private void Optimise(bool countsValue)
    {
        double Gain(Column column) => countsValue ? column.Plan?.Value ?? 0 : ReferenceEquals(column, shortfall) ? -1 : 0;
        int mostSteps = 500 * count * count;
        for (int step = 0; step < mostSteps; step++)
        {
            var matrix = Matrix<double>.Build.DenseOfColumnVectors(basis.Select(column => column.Entries));
            levels = matrix.Solve(targets);
            if (!countsValue && CanBeKept) return;
            Vector<double> duals = matrix.Transpose().Solve(Vector<double>.Build.DenseOfEnumerable(basis.Select(Gain)));
            double scale = Math.Max(duals.L1Norm(), basis.Max(column => Math.Abs(Gain(column))));
            double Improvement(Column column) => Gain(column) - duals.DotProduct(column.Entries);
            Multipliers = [.. duals.Take(count).Select(dual => -dual > Rounding * scale ? -dual : 0)];

            Column? entering = known.Except(basis).MaxBy(Improvement);
            if (entering is null || Improvement(entering) <= Rounding * scale) known.Add(entering = Of(bestPlan(countsValue, Multipliers)));
            if (Improvement(entering) <= Rounding * scale) return;
            basis[Leaving(matrix.Solve(entering.Entries), keepsPromises: countsValue)] = entering;
        }

        throw new SolverException($"the promises' linear program did not settle in {Words.Number(mostSteps)} steps");
    }

    // The ratio test. A shortfall of 0 that is still in the basis must not grow again.
    private int Leaving(Vector<double> direction, bool keepsPromises)
    {
        double least = 1e-11 * direction.InfinityNorm();
        int row = Array.IndexOf(basis, shortfall);
        if (keepsPromises && row >= 0 && Math.Abs(direction[row]) > least) return row;
        return Enumerable.Range(0, count + 1).Where(i => direction[i] > least)
            .MinBy(i => (Math.Max(0, levels[i]) / direction[i], -direction[i]));
    }

    private sealed class Column(Vector<double> entries, TPlan? plan)
    {
        public Vector<double> Entries => entries;

        public TPlan? Plan => plan;
    }
}
