using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary>The uses under way, by class, from which a discounted value is counted. Each holds its class's first need.</summary>
internal static class StartingUses
{
    /// <summary>Refuses a start that the pool cannot have. Null stands for an empty pool.</summary>
    public static Pool Fitting(Pool pool, int[]? start, double discount)
    {
        if (start is null) return pool;
        Require.That(discount > 0, nameof(start), "needs a 'discount': the long run does not depend on the start");
        Require.That(pool.IsSteady, nameof(start), "cannot stand beside a profile or 'seasons'");
        Require.That(start.Length == pool.Classes.Length, nameof(start),
            $"has {Words.Count(start.Length, "entry", "entries")} for {Words.Count(pool.Classes.Length, "class", "classes")}");
        foreach ((int r, int units) in pool.Layout.Capacities.Index())
        {
            double held = start.Select((uses, j) => (double)uses * pool.Layout.Options[j][0][r]).Sum();
            string of = pool.Layout.Count > 1 ? $" of {pool.Resources[r].Name}" : "";
            Require.That(held <= units, nameof(start), $"holds {Words.Count(held, "unit")}{of}, but the pool has {Words.Number(units)}");
        }

        return pool;
    }

    public static int StateIn(StateSpace space, int[]? start)
    {
        var byGroup = new int[space.Groups];
        for (int j = 0; j < start?.Length; j++) byGroup[space.GroupOf[j]] += start[j];
        return space.IndexOf(byGroup);
    }
}
