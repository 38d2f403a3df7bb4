using Rotable.Models;

namespace Rotable.Sim;

/// <summary>The most that a policy's quote depends on, besides the time and whether the request fits.</summary>
internal enum PolicyView
{
    /// <summary>Nothing else.</summary>
    Nothing,

    /// <summary>The number of customers who are present.</summary>
    Occupancy,

    /// <summary>The busy units of each group of classes with one mean duration.</summary>
    Groups,

    /// <summary>The busy units of each class.</summary>
    Classes,
}

/// <summary>
/// The states of a pool on the vector engine. Classes that are alike once admitted make a group, of which the chain counts those in use
/// and those who wait. A row is a state as the policy sees it, and a phase a stretch of the cycle in which no rate or quote changes.
/// </summary>
internal sealed class ChainLayout
{
    private const int MostGroups = 64;

    // A row takes about as much memory as so many classes add to it. The limit comes to a few hundred megabytes.
    private const double CellsOfRow = 11, MostCells = 16e6;

    private readonly int steadyFrom;

    /// <param name="pool">The pool.</param>
    /// <param name="view">What its policy looks at.</param>
    /// <param name="steadyFrom">With a queue, the number present from which the quotes stay the same.</param>
    /// <param name="steps">The times at which the quotes change, if they do so within the pieces of the profiles.</param>
    /// <param name="fromStart">Whether the start counts, so that a group's use cannot be shared among classes by their sales.</param>
    public ChainLayout(Pool pool, PolicyView view, int steadyFrom = 0, Pieces? steps = null, bool fromStart = false)
    {
        (Pool, this.steadyFrom, FromStart) = (pool, steadyFrom, fromStart);
        Pieces = Pieces.Common([.. pool.Profiles.Select(profile => profile.Pieces)]);
        Phases = steps ?? Pieces;
        bool keepsApart = fromStart || view == PolicyView.Classes;
        (int? Priority, double Duration, double Patience, int Class) KeyOf(CustomerClass each, int j) => Waits(each)
            ? (each.Priority, each.MeanDuration, each.Patience.Mean, keepsApart ? j : 0)
            : (null, each.MeanDuration, 0, keepsApart ? j : 0);
        int[][] members = [.. pool.Classes.Index().GroupBy(pair => KeyOf(pair.Item, pair.Index), pair => pair.Index)
            .OrderBy(group => group.Key.Priority).Select(group => group.ToArray())];
        Groups = [.. members.Select(classes => pool.Classes[classes[0]] is var first && Waits(first)
            ? new ChainGroup(classes, 1 / first.MeanDuration, 1 / first.Patience.Mean)
            : new ChainGroup(classes, 1 / first.MeanDuration, null))];
        HasRowsByGroup = view >= PolicyView.Groups && Groups.Length > 1;
        View = view;
    }

    public Pool Pool { get; }

    public PolicyView View { get; }

    public bool FromStart { get; }

    /// <summary>Those that do not wait, and then the others in the order in which they are served.</summary>
    public ChainGroup[] Groups { get; }

    /// <summary>The pieces of all profiles together; null if their cycles do not fit.</summary>
    public Pieces? Pieces { get; }

    public Pieces? Phases { get; }

    /// <summary>Whether a row is a count for each group. Otherwise it is the number present.</summary>
    public bool HasRowsByGroup { get; }

    /// <summary>Why the engine cannot run this; null if it can, as far as can be told without the policy's quotes.</summary>
    public string? WhyNot => WhyNoChain ?? WhyNoQueue ?? WhyTooLarge;

    private string? WhyNoChain =>
        Pool.HasSeasons ? "the customers change with the 'seasons'"
        : Pool.Classes.FirstOrDefault(each => each.Duration is not ExponentialDistribution) is { } other
            ? $"the duration of {Words.Quote(other.Name)} is not exponential"
        : Pool.HasLeads ? "customers book ahead"
        : Pool.HasNeeds ? $"it has {(Pool.Layout.Count > 1 ? "'resources'" : "'needs'")}"
        : Pool.WhyNotPoisson ?? (Pool.HasDropouts ? "bookings are cancelled or not taken up"
            : Phases is null ? "the profiles' cycles do not fit together into one of a workable length"
            : null);

    private string? WhyNoQueue
    {
        get
        {
            if (Pool.Classes.FirstOrDefault(each => Waits(each) && each.Patience.Rate is null) is { } other)
                return $"the 'patience' of {Words.Quote(other.Name)} is neither exponential nor forever";
            if (Pool.HasQueue && View >= PolicyView.Groups) return "customers have 'patience', and the policy is not built in";

            // Counts cannot tell which of two groups has waited longest.
            CustomerClass[] waiting = [.. Groups.Where(group => group.Waits).Select(group => Pool.Classes[group.Classes[0]])];
            if (waiting.Zip(waiting.Skip(1)).FirstOrDefault(pair => pair.First.Priority == pair.Second.Priority) is not ({ } a, { } b))
                return null;
            return $"{Words.Quote(a.Name)} and {Words.Quote(b.Name)} wait with the same 'priority', " + (
                a.MeanDuration != b.MeanDuration ? "but differ in their mean duration"
                : a.Patience.Mean != b.Patience.Mean ? "but differ in their 'patience'"
                : "and 'warmup: none' needs their uses kept apart");
        }
    }

    private string? WhyTooLarge
    {
        get
        {
            if (Groups.Length > MostGroups) return $"it has {Groups.Length} kinds of customer, and takes {MostGroups}";
            double inPhase = HasRowsByGroup ? MathNet.Numerics.SpecialFunctions.Binomial(Pool.Units + Groups.Length, Groups.Length)
                : View == PolicyView.Nothing ? 3
                : TopRow(Pool.Units) + 1;
            double rows = inPhase * Phases!.Count, most = Math.Floor(MostCells / (CellsOfRow + Pool.Classes.Length));
            string times = Phases.Count > 1 ? $" at each of {Words.Number(Phases.Count)} times" : "";
            return rows <= most ? null
                : $"the policy's table would have {Words.Number(rows)} rows, one for each state{times}, " +
                    $"and the engine takes {Words.Number(most)}";
        }
    }

    /// <summary>The number present that stands for all higher ones. The row after it is that of a full waiting room.</summary>
    public int TopRow(int units) => Pool.HasQueue ? Math.Max(units, steadyFrom) : units;

    /// <summary>
    /// The rows at which a quote may change, in order, each with its customers present by group. The array is used again for the next.
    /// </summary>
    public IEnumerable<(int Row, int[] Present)> Rows(int units)
    {
        var present = new int[Groups.Length];
        if (!HasRowsByGroup)
        {
            for (int row = 0, top = TopRow(units); row <= top; row = View == PolicyView.Nothing && row < units ? units : row + 1)
            {
                present[0] = row;
                yield return (row, present);
            }

            yield break;
        }

        // With s[g] the busy units of groups 0 to g, this is the order of Σ choose(s[g] + g, g + 1): the combinatorial number system.
        var sums = new int[Groups.Length];
        for (int row = 0; sums[^1] <= Pool.Units; row++)
        {
            for (int g = 0; g < sums.Length; g++) present[g] = sums[g] - (g == 0 ? 0 : sums[g - 1]);
            yield return (row, present);
            int rising = 0;
            while (rising < sums.Length - 1 && sums[rising] == sums[rising + 1]) sums[rising++] = 0;
            sums[rising]++;
        }
    }

    public bool Waits(CustomerClass customers) => Pool.HasQueue && customers.Waits;
}

/// <summary>Classes that are alike once admitted.</summary>
/// <param name="Classes">Their indices.</param>
/// <param name="ReturnRate">The rate at which one use ends.</param>
/// <param name="LeavingRate">The rate at which one who waits gives up; null if they do not wait.</param>
internal sealed record ChainGroup(int[] Classes, double ReturnRate, double? LeavingRate)
{
    public bool Waits => LeavingRate is not null;
}
