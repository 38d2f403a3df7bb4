// FirstRelease.dll is this file, compiled against the libraries of version 1.0.0. Never compile it against later ones.
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Sim;

namespace FirstRelease;

public sealed class KeepOneFree(Pool pool) : IStatePolicy
{
    public Quote Decide(in PoolRequest request, PoolState state) =>
        request.Fits && state.Busy < pool.Units - 1 ? Quote.Accept : Quote.Refuse;
}

public sealed class EveryOther : IPoolPolicy
{
    private int seen;

    public Quote Decide(in PoolRequest request, PoolState state) => seen++ % 2 == 0 && request.Fits ? Quote.Accept : Quote.Refuse;

    public IPoolPolicy ForReplication() => new EveryOther();
}

public sealed class IdleVan(double period) : IRebalancingPolicy
{
    public double Period => period;

    public void Rebalance(Fleet fleet)
    {
    }
}

public sealed class OrderTheSame(double amount) : IOrderingPolicy
{
    public double Order(InventoryReview review) => amount;
}

/// <summary>Uses every released type that has since moved to another assembly.</summary>
public static class Caller
{
    public static string Call(string yaml)
    {
        try
        {
            var options = new RunOptions { Threads = 1, Progress = new Progress<RunProgress>() };
            ExperimentResults results =
                Experiment.Parse(yaml, "old.yaml", new LoadOptions { Policies = [typeof(KeepOneFree)] }).Solve(options);
            PointResult point = results.Points.Single();
            PolicyResult policy = point.Policies[0];
            ResultRow row = point.Row(policy.Name, "profit")! with { Subject = "all" };
            Comparison pair = point.Comparisons[0];
            IReadOnlyList<ResultTable> tables = policy.Tables;
            return FormattableString.Invariant($"{row.Policy} {row.Exact:F4} behind {pair.Policy}, {tables.Count} tables");
        }
        catch (InputException error)
        {
            Problem problem = error.Problems[0];
            return $"{problem.Line} {problem.Key}";
        }
    }
}
