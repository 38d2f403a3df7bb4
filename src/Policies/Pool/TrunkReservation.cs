using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>
/// <c>trunk-reservation</c>: admits a class while fewer units than its limit are booked at the peak of the requested interval, in each
/// resource that it would take. Units that are waited for count as booked.
/// </summary>
public class TrunkReservation : OccupancyPolicy
{
    // By class and resource, and the lowest of each class's that limits anything.
    private readonly int[][] byResource;
    private readonly int[] limits;

    /// <summary>A limit for each class, from 0 (never admitted) to the units and the places to wait (always admitted).</summary>
    public TrunkReservation(Pool pool, IEnumerable<int> limits)
        : this(pool, limits.Select(limit => Require.Between(limit, 0, pool.MostPlaces, nameof(limits)))
            .Select(limit => pool.PlacesByResource.Select(places => Math.Min(places, limit)).ToArray()))
    {
    }

    /// <summary>For each class, a limit in each of the pool's resources.</summary>
    public TrunkReservation(Pool pool, IEnumerable<IReadOnlyList<int>> limits)
        : base(Fitting(pool))
    {
        int classes = pool.Classes.Length;
        byResource = [.. limits.Select(row => row.ToArray())];
        Require.That(byResource.Length == classes, nameof(limits),
            $"has {byResource.Length} entries for {Words.Count(classes, "class", "classes")}");
        Require.That(byResource.All(row => row.Length == pool.Layout.Count), nameof(limits), "needs a limit in each resource");
        foreach ((int r, int limit) in byResource.SelectMany(row => row.Index())) Require.Between(limit, 0, pool.Places(r), nameof(limits));
        this.limits = [.. byResource.Select((row, j) => Limited(j).Select(r => row[r]).DefaultIfEmpty(pool.MostPlaces).Min())];
    }

    /// <summary>Each class's limit; of several, the lowest.</summary>
    public IReadOnlyList<int> Limits => limits.AsReadOnly();

    internal IReadOnlyList<IReadOnlyList<int>> LimitsByResource => byResource;

    internal override PoolAbilities Abilities => PoolAbilities.HasProfitCeiling;

    internal sealed override int SteadyFrom => limits.Where(limit => limit < Pool.MostPlaces).DefaultIfEmpty(0).Max();

    // Limits that a solver chose are chosen again.
    internal override string? NoteOnSizes => Can(PoolAbilities.HasProfitCeiling) && !IgnoresOccupancy
        ? $"At each size it holds back as many units from a class as it does at {OwnSize}, so its limits move with the size."
        : null;

    private protected sealed override bool IgnoresOccupancy => limits.Select((_, j) => IsClosed(j) || !Limited(j).Any()).All(isSo => isSo);

    private string OwnSize => Pool.Layout.Count > 1 ? "the given size" : Words.Number(Pool.Units);

    /// <inheritdoc/>
    public sealed override Quote Decide(in PoolRequest request, PoolState state)
    {
        if (Pool.Layout.Count == 1) return request.Fits && request.Peak < limits[request.Class] ? Quote.Accept : Quote.Refuse;
        foreach (int r in Pool.Layout.Uses[request.Class])
        {
            bool takes = Pool.Layout.Options[request.Class][request.Option][r] > 0;
            if (takes && state.PeakIn(r, request) >= byResource[request.Class][r]) return Quote.Refuse;
        }

        return request.Fits ? Quote.Accept : Quote.Refuse;
    }

    /// <inheritdoc/>
    public sealed override double LowestPrice(int customerClass) => QuoteAt(0, customerClass).LowestPrice;

    internal static Pool Fitting(Pool pool) => WithFees(pool, "price-table");

    /// <summary>The resources in which a class may be refused.</summary>
    internal IEnumerable<int> Limited(int j) => Pool.Layout.Uses[j].Where(r => byResource[j][r] < Pool.Places(r));

    /// <summary>
    /// The rule for a pool of another size: it holds back as many units from each class, and a closed class stays closed.
    /// </summary>
    internal TrunkReservation Resized(Pool pool) => new(pool, byResource.Select(row => row.Select((limit, r) =>
        limit == Pool.Places(r) && (limit > 0 || pool.Layout.Count > 1) ? pool.Places(r)
        : limit == 0 ? 0
        : Math.Clamp(limit + pool.Layout.Capacities[r] - Pool.Layout.Capacities[r], 0, pool.Places(r))).ToArray()));

    internal sealed override Quote QuoteAt(int busy, int customerClass) =>
        (Pool.Layout.Count > 1 && busy == 0 ? !IsClosed(customerClass) : busy < limits[customerClass]) ? Quote.Accept : Quote.Refuse;

    private bool IsClosed(int j) => Pool.Layout.Options[j].All(need => Pool.Layout.Uses[j].Any(r => need[r] > 0 && byResource[j][r] == 0));
}
