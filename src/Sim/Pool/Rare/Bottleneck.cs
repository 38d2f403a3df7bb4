using Rotable.Models;

namespace Rotable.Sim;

/// <summary>The arrivals of a class in batches of one size.</summary>
/// <param name="Class">The class.</param>
/// <param name="Size">The size.</param>
/// <param name="Chance">Their share of its arrivals.</param>
/// <param name="Willing">Those who could take a unit, for each customer of its rate.</param>
internal readonly record struct ArrivalKind(int Class, int Size, double Chance, double Willing)
{
    public static ArrivalKind[] Of(LossModel model) =>
    [
        .. model.Pool.Classes.Index().Where(each => each.Item.Rate.Mean * model.WillingShares[each.Index] > 0).SelectMany(each =>
        {
            var sizes = (DiscreteDistribution)(each.Item.Batch ?? 1);
            return sizes.Values.Zip(sizes.Probabilities, (size, chance) =>
                new ArrivalKind(each.Index, (int)size, chance, chance * model.WillingShares[each.Index] / sizes.Mean));
        }),
    ];
}

/// <summary>
/// Resources that must be full for some classes to be blocked. Their load is the units asked of them by all who would be present, and a
/// tilt t makes arrivals that ask for n units e^(t n) times as many.
/// </summary>
internal sealed class Bottleneck
{
    private readonly Pool pool;
    private readonly ArrivalKind[] kinds;
    private readonly int[] resources;
    private readonly int beyondUnits;

    private Bottleneck(LossModel model, ArrivalKind[] kinds, int[] resources, int places, int[] blocked)
    {
        (pool, this.kinds, this.resources, Blocked) = (model.Pool, kinds, resources, blocked);
        UnitsByClass = [.. pool.Layout.Options.Select(options => resources.Sum(r => options[0][r]))];

        // Where blocked requests are counted, the load must hold one of them too.
        beyondUnits = places + (pool.IsErlang && pool.Classes.All(each => each.Batch is null) ? 0 : 1);
    }

    /// <summary>The rare classes that it blocks.</summary>
    public int[] Blocked { get; }

    /// <summary>What a customer of each class asks of it.</summary>
    public int[] UnitsByClass { get; }

    public static Bottleneck[] Of(LossModel model, ArrivalKind[] kinds)
    {
        ResourceLayout layout = model.Pool.Layout;
        IEnumerable<int[]> SetsOf(int j) => layout.Options[j].Length > 1 ? [layout.Uses[j]] : layout.Uses[j].Select(r => new[] { r });
        return
        [
            .. model.RareClasses.SelectMany(SetsOf, (j, set) => (Class: j, Set: set))
                .GroupBy(each => (Places: model.PlacesFor(each.Class), Set: string.Join(' ', each.Set)))
                .Select(alike => new Bottleneck(model, kinds, alike.First().Set, alike.Key.Places, [.. alike.Select(each => each.Class)]))
                .Where(each => kinds.Any(kind => each.UnitsOf(kind) > 0)),
        ];
    }

    public int UnitsOf(in ArrivalKind kind) => UnitsByClass[kind.Class] * kind.Size;

    /// <summary>The load at which it blocks.</summary>
    public double Limit(double time) => beyondUnits + (pool.Shifts?.At(time) ?? resources.Sum(r => pool.Layout.Capacities[r]));

    /// <summary>The tilt that brings the mean load up to a target; 0 if it is there already.</summary>
    /// <param name="present">By class, the customers present on average.</param>
    /// <param name="target">The load.</param>
    public double TiltFor(double[] present, double target)
    {
        double Load(double tilt) => kinds.Sum(kind => kind.Willing * present[kind.Class] * UnitsOf(kind) * Math.Exp(tilt * UnitsOf(kind)));
        (double low, double high) = (0, Math.Log(target / Load(0)));
        if (!(high > 0)) return 0;
        if (Array.TrueForAll(kinds, kind => UnitsOf(kind) <= 1)) return high;
        for (int step = 0; step < 40; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = Load(middle) < target ? (middle, high) : (low, middle);
        }

        return low;
    }

    /// <summary>
    /// How many more arrivals are present on average under a tilt. A path with the load x is then exp(tilt x - added) times as likely.
    /// </summary>
    public double Added(double[] present, double tilt) =>
        kinds.Sum(kind => kind.Willing * present[kind.Class] * double.ExpM1(tilt * UnitsOf(kind)));
}
