using MathNet.Numerics.Distributions;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The chance that a pool with no limit on units has all C booked somewhere in a request's interval. It bounds the real pool's blocking,
/// whose bookings are a subset (Shi, section 3.3).
/// </summary>
/// <param name="ByClass">The chance for each class, or a bound on it.</param>
/// <param name="IsExact">Whether they are the chances themselves.</param>
internal sealed record VirtualBlocking(IReadOnlyList<double> ByClass, bool IsExact)
{
    private const double MostWork = 5e7;

    /// <summary>The chance for each lead and stay, whatever the class; empty if all share one lead, and so one chance.</summary>
    public IReadOnlyList<(double Lead, double Stay, double Chance, bool IsExact)> ByRequest { get; private init; } = [];

    /// <summary>Null unless all share one lead, or leads and stays are whole multiples of one step that is not too fine.</summary>
    /// <param name="pool">The pool.</param>
    /// <param name="quotes">The most generous quote that each class can get.</param>
    public static VirtualBlocking? Of(Pool pool, IReadOnlyList<Quote> quotes)
    {
        if (pool.Units == 0) return new VirtualBlocking([.. pool.Classes.Select(_ => 1.0)], true);
        if (!pool.IsStationary) return null;
        double[] rates = [.. pool.Classes.Zip(quotes, (customers, quote) => Flow.Of(customers, quote).Sales)];
        if (pool.HasOneLead)
        {
            double load = pool.Classes.Zip(rates, (customers, rate) => rate * customers.MeanDuration).Sum();
            return new VirtualBlocking([.. Enumerable.Repeat(AtLeast(pool.Units, load), rates.Length)], !pool.HasDropouts);
        }

        if (Tabulate(pool) is not { } requests) return null;
        double step = requests.SelectMany(request => new[] { request.Lead, request.Duration }).Distinct().Aggregate(Cycles.CommonStep);
        double cells = Math.Round(requests.Max(request => request.Lead + request.Duration) / step) + 1;
        if (cells * (requests.Count + (20.0 * pool.Units)) > MostWork) return null;
        List<(int Class, int Lead, int Stay, double Weight)> whole =
            [.. requests.Select(each =>
                (each.Class, (int)Math.Round(each.Lead / step), (int)Math.Round(each.Duration / step), each.Weight))];

        double[] inCell = [.. Enumerable.Range(0, (int)cells).Select(cell =>
        {
            // A booking of lead l has a start uniformly spread below l, which fixes how many span the cell, leave in it and enter it.
            double spanning = 0, leaving = 0, entering = 0;
            foreach ((int j, int lead, int stay, double weight) in whole.Where(each => each.Stay > 0))
            {
                double rate = rates[j] * weight * step;
                spanning += rate * Math.Clamp(lead + stay - cell - 1, 0, stay - 1);
                leaving += lead + stay > cell ? rate : 0;
                entering += lead > cell ? rate : 0;
            }

            return ChanceFull(pool.Units, spanning, leaving, entering);
        })];

        double Chance(int lead, int stay) => Math.Min(1, inCell.Skip(lead).Take(Math.Max(1, stay)).Sum());
        var byClass = new double[rates.Length];
        foreach ((int j, int lead, int stay, double weight) in whole) byClass[j] += weight * Chance(lead, stay);
        return new VirtualBlocking(
            [.. byClass.Select(chance => Math.Min(1, chance))], !pool.HasDropouts && whole.All(each => each.Stay == 1))
        {
            ByRequest = [.. requests.Zip(whole, (asked, each) =>
                (asked.Lead, asked.Duration, Chance(each.Lead, each.Stay), !pool.HasDropouts && each.Stay == 1)).Distinct().Order()],
        };
    }

    /// <summary>
    /// Given a leaving and b entering, the count reaches c surely if max(a, b) ≥ c, and otherwise with chance
    /// choose(a + b, c) / choose(a + b, a), by reflection. Summed over Poisson a and b, the second part is P(a = c) H(c),
    /// where H(c + 1) = r (H(c) + P(b &lt; c)) and r is the ratio of their means.
    /// </summary>
    private static double ChanceFull(int units, double spanning, double leaving, double entering)
    {
        double chance = AtLeast(units, spanning), reflected = 0;
        for (int needed = 1; needed <= units && leaving > 0; needed++)
        {
            double enteringFills = AtLeast(needed, entering), weight = Exactly(units - needed, spanning);
            if (weight > 0)
            {
                double leavingFills = AtLeast(needed, leaving);
                chance += weight * (leavingFills + ((1 - leavingFills) * enteringFills) + (Exactly(needed, leaving) * reflected));
            }

            reflected = entering / leaving * (reflected + 1 - enteringFills);
        }

        return chance;
    }

    private static double AtLeast(int count, double mean) =>
        mean == 0 ? 0 : MathNet.Numerics.SpecialFunctions.GammaLowerRegularized(count, mean);

    private static double Exactly(int count, double mean) => mean == 0 ? (count == 0 ? 1 : 0) : Poisson.PMF(mean, count);

    /// <summary>Each class's pairs of lead and duration, with their shares; null unless they are discrete and not too many.</summary>
    public static List<(int Class, double Lead, double Duration, double Weight)>? Tabulate(Pool pool)
    {
        List<(int, double, double, double)> requests = [];
        foreach ((int j, CustomerClass customers) in pool.Classes.Index())
        {
            foreach (Stay stay in customers.Requests)
            {
                if (stay is not { Lead: DiscreteDistribution leads, Duration: DiscreteDistribution durations }) return null;
                if (requests.Count + ((double)leads.Values.Length * durations.Values.Length) > 200_000) return null;
                requests.AddRange(
                    from lead in leads.Values.Zip(leads.Probabilities)
                    from duration in durations.Values.Zip(durations.Probabilities)
                    select (j, lead.First, duration.First, stay.Weight * lead.Second * duration.Second));
            }
        }

        return requests;
    }
}
