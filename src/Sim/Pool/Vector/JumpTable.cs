using System.Numerics;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>The most that a policy's quote depends on.</summary>
internal enum PolicyView
{
    /// <summary>The number of busy units.</summary>
    Occupancy,

    /// <summary>The busy units of each group of classes with one mean duration.</summary>
    Groups,

    /// <summary>The busy units of each class.</summary>
    Classes,
}

/// <summary>
/// A pool and its policy as a uniformised chain. Steps come at a constant rate, and the 2^32 values of a random word are shared out among
/// what a step can be: a return in each group, a sale in each group, or nothing. A row is a state as the policy sees it.
/// </summary>
internal sealed class JumpTable
{
    private const int MostGroups = 64;
    private const double MostCells = 16e6;

    // Below the standard error of ten billion arrivals.
    private const double MostRounding = 5e-6;

    private readonly int[] firstClassOf;

    /// <exception cref="SolverException">The engine cannot run this.</exception>
    public JumpTable(Pool pool, IStatePolicy policy, PolicyView view)
    {
        if (WhyNot(pool, view) is { } why) throw new SolverException($"the vector engine cannot run this: {why}. Use 'engine: events'");
        Pool = pool;
        GroupOf = GroupsOf(pool, view);
        Groups = GroupOf.Max() + 1;
        firstClassOf = [.. Enumerable.Range(0, Groups).Select(group => Array.IndexOf(GroupOf, group))];
        List<int[]> rows = [new int[Groups]];
        Moves = Explore(rows, view);
        Busy = [.. rows.Select(row => row.Sum())];
        Offers = Tabulate(rows, policy);
        (StepRate, ReturnWidths) = Scale();
        PartOfGroup = Apportion();
    }

    public Pool Pool { get; }

    public int Groups { get; }

    public int[] GroupOf { get; }

    /// <summary>How a group's chance excess of busy time is shared among its classes. It averages 0, so any shares are unbiased.</summary>
    public double[] PartOfGroup { get; }

    /// <summary>By row.</summary>
    public int[] Busy { get; }

    /// <summary>By row and class. Fixed fees are not in the takings: they accrue with busy time.</summary>
    public (double Sales, double Takings, double Refused)[] Offers { get; }

    /// <summary>The length of a row of <see cref="Moves"/>.</summary>
    public int Stride => (3 * Groups) + 1;

    /// <summary>
    /// For each row: the words that mean a sale in each group; then the next row after each return, each sale, and nothing.
    /// </summary>
    public int[] Moves { get; }

    /// <summary>For each group, the words that mean the return of one particular unit.</summary>
    public int[] ReturnWidths { get; }

    /// <summary>Steps per unit of model time.</summary>
    public double StepRate { get; }

    /// <summary>Why the engine cannot run a pool, if so.</summary>
    public static string? WhyNot(Pool pool, PolicyView view = PolicyView.Occupancy)
    {
        if (pool.Classes.FirstOrDefault(each => each.Duration is not ExponentialDistribution) is { } other)
            return $"the duration of {Words.Quote(other.Name)} is not exponential";
        if (pool.HasLeads) return "customers book ahead";
        if (pool.BeyondErlang is { } key) return $"it has {key}";
        if (!pool.IsSteady) return pool.Shifts is null ? "demand varies over time" : "the units vary over time";
        if (pool.WhyNotPoisson is { } why) return why;
        if (pool.HasDropouts) return "bookings are cancelled or not taken up";
        int groups = GroupsOf(pool, view).Max() + 1;
        if (groups > MostGroups) return $"it has {groups} kinds of customer, and takes {MostGroups}";
        double rows = view == PolicyView.Occupancy
            ? pool.Units + 1
            : MathNet.Numerics.SpecialFunctions.Binomial(pool.Units + groups, groups);
        return rows * (8 + (3 * groups) + pool.Classes.Length) > MostCells ? $"the policy's table has {Words.Number(rows, 3)} rows" : null;
    }

    private static int[] GroupsOf(Pool pool, PolicyView view)
    {
        List<double> means = [.. pool.Classes.Select(each => each.MeanDuration).Distinct()];
        return [.. pool.Classes.Select((each, j) => view == PolicyView.Classes ? j : means.IndexOf(each.MeanDuration))];
    }

    // Walks out from the empty pool. Where only the occupancy matters, the first counts found stand for all with their sum.
    private int[] Explore(List<int[]> rows, PolicyView view)
    {
        // A state is named by its counts as the digits of a number.
        BigInteger[] digits =
            [.. Enumerable.Range(0, Groups).Select(g => view == PolicyView.Occupancy ? 1 : BigInteger.Pow(Pool.Units + 2, g))];
        Dictionary<BigInteger, int> found = new() { [0] = 0 };
        List<int> moves = [];
        for (int row = 0; row < rows.Count; row++)
        {
            BigInteger name = rows[row].Zip(digits, (count, digit) => count * digit).Aggregate(BigInteger.Add);
            bool isFull = rows[row].Sum() == Pool.Units;
            moves.AddRange(new int[Groups]);
            moves.AddRange(digits.Select(digit => found.GetValueOrDefault(name - digit, row)));
            for (int g = 0; g < Groups; g++)
            {
                if (!isFull && found.TryAdd(name + digits[g], rows.Count))
                    rows.Add([.. rows[row].Select((count, k) => k == g ? count + 1 : count)]);
                moves.Add(isFull ? row : found[name + digits[g]]);
            }

            moves.Add(row);
        }

        return [.. moves];
    }

    private (double, double, double)[] Tabulate(List<int[]> rows, IStatePolicy policy)
    {
        int classes = Pool.Classes.Length;
        var offers = new (double, double, double)[rows.Count * classes];
        var state = new PoolState(Pool.Units, classes);
        foreach ((int row, int[] counts) in rows.Index())
        {
            state.Busy = Busy[row];
            for (int g = 0; g < Groups; g++) state.BusyByClass[firstClassOf[g]] = counts[g];
            foreach ((int j, CustomerClass customers) in Pool.Classes.Index())
            {
                Quote quote = state.Ask(policy, j);
                if (state.Busy == Pool.Units && !quote.IsRefusal) throw PolicyException.AcceptedWithoutRoom(customers);
                double first = quote.Chance * (customers.Demand?.RateAt(quote.Price) ?? customers.Rate.Mean);
                double second = quote.OtherChance * (customers.Demand?.RateAt(quote.OtherPrice) ?? customers.Rate.Mean);
                double prices = customers.Demand is null ? 0 : (first * quote.Price) + (second * quote.OtherPrice);
                double takings = customers.Charge == Charge.PerTime ? prices * customers.MeanDuration : prices;
                offers[(row * classes) + j] = (first + second, takings, state.Busy == Pool.Units ? 0 : quote.RefusedShare);
            }
        }

        return offers;
    }

    // By the sales that a class makes in every state, so that one that is seldom served does not get the others' noise.
    private double[] Apportion()
    {
        int[] open = [.. Enumerable.Range(0, Busy.Length).Where(row => Busy[row] < Pool.Units)];
        double[] least = [.. GroupOf.Select((_, j) => open.Min(row => Offers[(row * GroupOf.Length) + j].Sales))];
        ILookup<int, double> byGroup = GroupOf.Index().ToLookup(pair => pair.Item, pair => least[pair.Index]);
        return [.. GroupOf.Select((g, j) => byGroup[g].Count() == 1 ? 1 : least[j] > 0 ? least[j] / byGroup[g].Sum() : 0)];
    }

    private (double, int[]) Scale()
    {
        var sales = new double[Busy.Length * Groups];
        for (int at = 0; at < Offers.Length; at++) sales[(at / GroupOf.Length * Groups) + GroupOf[at % GroupOf.Length]] += Offers[at].Sales;
        double[] most =
            [.. Enumerable.Range(0, Groups).Select(g => Enumerable.Range(0, Busy.Length).Max(row => sales[(row * Groups) + g]))];
        double[] returns = [.. firstClassOf.Select(j => 1 / Pool.Classes[j].MeanDuration)];

        // The slowest return, which rounding would hurt most, gets a whole number of words. Some are spared for rounding the others.
        double words = uint.MaxValue - (double)Pool.Units - Groups;
        double perRate = Math.Floor(words * returns.Min() / (most.Sum() + (Pool.Units * returns.Max()))) / returns.Min();
        for (int g = 0; g < Groups; g++)
        {
            double width = returns[g] * perRate;
            if (Math.Abs(width - Math.Round(width)) > MostRounding * width || Math.Max(width, most[g] * perRate) < 0.5 / MostRounding)
            {
                throw new SolverException(
                    "the vector engine cannot run this: its rates lie too far apart for 32-bit probabilities. Use 'engine: events'");
            }
        }

        for (int at = 0; at < sales.Length; at++)
            Moves[(at / Groups * Stride) + (at % Groups)] = (int)(uint)Math.Round(sales[at] * perRate);
        return (4294967296.0 / perRate, [.. returns.Select(rate => (int)(uint)Math.Round(rate * perRate))]);
    }
}
