using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>
/// <c>trunk-reservation</c>: admits a class while fewer units than its limit are booked at the peak of the requested interval.
/// </summary>
public class TrunkReservation : OccupancyPolicy
{
    private readonly int[] limits;

    /// <summary>A limit for each class, from 0 (never admitted) to the units (always admitted).</summary>
    public TrunkReservation(Pool pool, IEnumerable<int> limits)
        : base(Fitting(pool))
    {
        this.limits = [.. limits.Select(limit => Require.Between(limit, 0, pool.Units, nameof(limits)))];
        int classes = pool.Classes.Length;
        Require.That(this.limits.Length == classes, nameof(limits),
            $"has {this.limits.Length} entries for {Words.Count(classes, "class", "classes")}");
    }

    /// <summary>Each class's limit.</summary>
    public IReadOnlyList<int> Limits => limits.AsReadOnly();

    internal override PoolAbilities Abilities => PoolAbilities.HasProfitCeiling;

    // Limits that a solver chose are chosen again.
    internal override string? NoteOnSizes => Can(PoolAbilities.HasProfitCeiling) && !IgnoresOccupancy
        ? $"At each size it holds back as many units from a class as it does at {Words.Number(Pool.Units)}, so its limits move with the " +
            $"size."
        : null;

    private protected sealed override bool IgnoresOccupancy => limits.All(limit => limit == 0 || limit == Pool.Units);

    /// <inheritdoc/>
    public sealed override Quote Decide(in PoolRequest request, PoolState state) =>
        request.Fits && request.Peak < limits[request.Class] ? Quote.Accept : Quote.Refuse;

    /// <inheritdoc/>
    public sealed override double LowestPrice(int customerClass) => QuoteAt(0, customerClass).LowestPrice;

    internal static Pool Fitting(Pool pool) => WithFees(pool, "price-table");

    /// <summary>
    /// The rule for a pool of another size: it holds back as many units from each class, and a closed class stays closed.
    /// </summary>
    internal TrunkReservation Resized(Pool pool) =>
        new(pool, limits.Select(limit => limit == 0 ? 0 : Math.Max(0, limit + pool.Units - Pool.Units)));

    internal sealed override Quote QuoteAt(int busy, int customerClass) => busy < limits[customerClass] ? Quote.Accept : Quote.Refuse;
}
