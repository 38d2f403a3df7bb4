using Rotable.Models;
using SimSharp;

namespace Rotable.Sim;

/// <summary>All that is drawn of an arrival.</summary>
/// <param name="Class">Its class.</param>
/// <param name="Request">Its duration and fee.</param>
/// <param name="Valuation">What <see cref="Valuations.Draw"/> gave.</param>
/// <param name="Dropout">A uniform number that says whether it turns up.</param>
/// <param name="Size">The customers in it, who are alike in everything.</param>
internal readonly record struct Arrival(int Class, DrawnRequest Request, double Valuation, double Dropout, int Size);

/// <summary>The pool simulator, for an estimator that chooses when customers come. They are drawn and answered as in any run.</summary>
internal abstract class ChosenCustomers : RandomCustomers
{
    protected ChosenCustomers(LossModel model, Pool pool, IPoolPolicy policy, Simulation clock, double span, ReplicationKey key)
        : base(pool, policy, clock, span, key)
    {
        (Model, Scale) = (model, Timeline.Scale);
        Sources = Array.ConvertAll(Ledgers, ledger =>
            new CustomerSource(pool, ledger, key, Scale, ledger.Index, (0, model.SimulatedShares[ledger.Index]))
            {
                Buyers = ledger.Customers.Demand is null ? null : Valuations.Of(ledger.Customers, pool.Units),
                LowestPrice = model.LowestPrices[ledger.Index],
            });
    }

    protected LossModel Model { get; }

    protected TimeScale Scale { get; }

    protected CustomerSource[] Sources { get; }

    /// <summary>Does some work, and reports what the policy throws in it as the policy's error.</summary>
    public T Guarded<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (IsDeciding)
        {
            throw PolicyException.Threw(error);
        }
    }

    /// <summary>Spreads the returns of those who come within a mean stay of <paramref name="start"/>.</summary>
    protected void StaggerFrom(double start)
    {
        foreach (CustomerSource source in Sources) source.StaggeredUntil = Scale.ToTicks(start + source.Ledger.Customers.MeanDuration);
    }

    protected Arrival Draw(int j, long now)
    {
        CustomerSource from = Sources[j];
        DrawnRequest drawn = from.Request(now);
        if (now < from.StaggeredUntil)
            drawn = drawn with { Duration = Scale.ToTime(from.StaggeredUntil - now) + (drawn.Duration * from.Dropouts.NextUniform()) };
        double valuation = from.Buyers?.Draw(ref from.Valuations, from.BandBottom, from.BandWidth) ?? 0;
        return new Arrival(j, drawn, valuation, from.HasDropouts ? from.Dropouts.NextUniform() : 0, from.BatchSize());
    }

    /// <summary>Whether an arrival is among its class's <see cref="LossModel.WillingShares"/>.</summary>
    protected bool IsWilling(in Arrival arrival)
    {
        CustomerSource from = Sources[arrival.Class];
        return Model.WillingShares[arrival.Class] > 0 && arrival.Dropout < arrival.Request.ShowShare
            && (from.Buyers?.Buys(arrival.Valuation, from.LowestPrice) ?? true);
    }

    protected long EndOf(long start, double duration) => start + Math.Max(1, Scale.ToTicks(duration));

    protected void Answer(long now, in Arrival arrival)
    {
        CustomerSource from = Sources[arrival.Class];
        long deadline = from.Patience is { } patience ? now + Scale.ToTicks(patience.Next(ref from.Patiences)) : TimeScale.Never;
        for (int left = arrival.Size; left > 0; left--) Answer(now, from, arrival.Request, arrival.Valuation, arrival.Dropout, deadline);
    }
}
