using Rotable.Models;
using Rotable.Sim;

namespace Samples;

/// <summary>A metric of one's own. A file lists it as <c>metrics: [prices-paid]</c>.</summary>
public sealed class PricesPaid : IMetrics<Pool, PoolEvent>
{
    public Action<PoolEvent> Start(Pool model, Replication replication)
    {
        Average paid = replication.Average(new Metric("price_paid", "The mean price of a sale"));
        return happened =>
        {
            if (happened.Kind == PoolEventKind.Sale) paid.Add(happened.Price);
        };
    }
}
