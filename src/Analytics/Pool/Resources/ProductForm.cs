using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Blocking under quotes that ignore the state, for any durations and no upgrades. The chance q(n) that n units of each resource are busy
/// obeys n_r q(n) = Σ a_j b_jr q(n - b_j) for loads a and needs b (Kaufman, "Blocking in a Shared Resource Environment"; Roberts, "A
/// Service System with Heterogeneous User Requirements"). Resources that no class joins are solved apart.
/// </summary>
internal static class ProductForm
{
    private const double MostCells = 1e7, MostWork = 4e8;

    /// <summary>Null if the pool can be solved in some seconds.</summary>
    public static string? WhyNot(Pool pool)
    {
        if (pool.Layout.HasUpgrades) return "requests are upgraded";
        foreach (int[] part in Parts(pool.Layout))
        {
            double cells = part.Aggregate(1.0, (product, r) => product * (pool.Layout.Capacities[r] + 1));
            int needs = ClassesOf(pool.Layout, part).DistinctBy(j => string.Join(' ', pool.Layout.Options[j][0])).Count();
            if (cells > MostCells || cells * needs * part.Length > MostWork)
                return $"its resources can be filled in {Words.Number(cells, 3)} ways, too many for the product form";
        }

        return null;
    }

    public static PoolPerformance Evaluate(Pool steady, IReadOnlyList<Quote> quotes, CancellationToken cancellation)
    {
        (ResourceLayout layout, Flow[] flows) = (steady.Layout, [.. steady.Classes.Zip(quotes, Flow.Of)]);
        var sums = new ClassSums[flows.Length];
        double anyFree = 0;
        foreach (int[] part in Parts(layout))
        {
            int[][] alike =
                [.. ClassesOf(layout, part).GroupBy(j => string.Join(' ', layout.Options[j][0]), (_, those) => those.ToArray())];
            (double Free, double Full)[] met = Solve(
                [.. part.Select(r => layout.Capacities[r])],
                [.. alike.Select(those => part.Select(r => layout.Options[those[0]][0][r]).ToArray())],
                [.. alike.Select(those => those.Sum(j => flows[j].Sales * steady.Classes[j].MeanDuration))], cancellation);
            foreach ((int i, int j) in alike.Index().SelectMany(each => each.Item, (each, j) => (each.Index, j)))
                sums[j] = ClassSums.Of(met[i].Free, met[i].Full, flows[j]);
            anyFree += (1 - anyFree) * met[^1].Free;
        }

        return new PoolPerformance(steady, anyFree, sums);
    }

    /// <summary>
    /// For each need, the chances that it fits and that it does not; and last, those that some unit is free and that none is.
    /// </summary>
    public static (double Free, double Full)[] Solve(int[] capacities, int[][] needs, double[] loads, CancellationToken cancellation)
    {
        double[] law = Law(capacities, needs, loads, cancellation);
        var met = new (double Free, double Full)[needs.Length + 1];
        int[] free = [.. capacities];
        for (int cell = 0; cell < law.Length; cell++, CountDown(free, capacities))
        {
            for (int i = 0; i < met.Length && law[cell] > 0; i++)
            {
                if (i < needs.Length ? Fits(needs[i], free) : cell < law.Length - 1) met[i].Free += law[cell];
                else met[i].Full += law[cell];
            }
        }

        return [.. met.Select(each => (each.Free / (each.Free + each.Full), each.Full / (each.Free + each.Full)))];
    }

    // The weights span far more than a double does, so each has an exponent of its own.
    private static double[] Law(int[] capacities, int[][] needs, double[] loads, CancellationToken cancellation)
    {
        int cells = capacities.Aggregate(1, (product, units) => product * (units + 1));
        int[] offsets = [.. needs.Select(need => need.Zip(capacities).Aggregate(0L, (at, part) => (at * (part.Second + 1)) + part.First))
            .Select(offset => (int)Math.Min(offset, cells))];
        (double[] digits, int[] exponents, int[] busy) = (new double[cells], new int[cells], new int[capacities.Length]);
        digits[0] = 1;
        for (int cell = 1; cell < cells; cell++)
        {
            if (cell % 65_536 == 0) cancellation.ThrowIfCancellationRequested();
            int r = busy.Length - 1;
            for (; busy[r] == capacities[r]; r--) busy[r] = 0;
            busy[r]++;
            (double sum, int exponent) = (0, int.MinValue / 2);
            for (int i = 0; i < needs.Length; i++)
            {
                if (needs[i][r] == 0 || !Fits(needs[i], busy) || loads[i] * digits[cell - offsets[i]] == 0) continue;
                (double term, int own) = (loads[i] * needs[i][r] * digits[cell - offsets[i]], exponents[cell - offsets[i]]);
                (sum, exponent) = own > exponent ? (Math.ScaleB(sum, exponent - own) + term, own)
                    : (sum + Math.ScaleB(term, own - exponent), exponent);
            }

            int size = sum > 0 ? Math.ILogB(sum / busy[r]) : 0;
            (digits[cell], exponents[cell]) = (Math.ScaleB(sum / busy[r], -size), exponent + size);
        }

        int highest = exponents.Max();
        for (int cell = 0; cell < cells; cell++) digits[cell] = Math.ScaleB(digits[cell], exponents[cell] - highest);
        return digits;
    }

    private static bool Fits(int[] need, int[] units)
    {
        for (int r = 0; r < need.Length; r++)
        {
            if (need[r] > units[r]) return false;
        }

        return true;
    }

    private static void CountDown(int[] free, int[] capacities)
    {
        for (int r = free.Length - 1; r >= 0 && --free[r] < 0; r--) free[r] = capacities[r];
    }

    private static IEnumerable<int> ClassesOf(ResourceLayout layout, int[] part) =>
        Enumerable.Range(0, layout.Uses.Length).Where(j => part.Contains(layout.Uses[j][0]));

    // The sets of resources that classes join.
    private static IEnumerable<int[]> Parts(ResourceLayout layout)
    {
        int[] labels = [.. Enumerable.Range(0, layout.Count)];
        foreach (int[] uses in layout.Uses.Where(uses => uses.Any(r => labels[r] != labels[uses[0]])))
        {
            HashSet<int> joined = [.. uses.Select(r => labels[r])];
            labels = [.. labels.Select(label => joined.Contains(label) ? joined.Min() : label)];
        }

        return Enumerable.Range(0, layout.Count).GroupBy(r => labels[r], (_, part) => part.ToArray());
    }
}
