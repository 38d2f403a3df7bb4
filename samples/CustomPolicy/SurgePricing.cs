using Rotable.Models;
using Rotable.Sim;

namespace Samples;

/// <summary>
/// One price, and a higher one when the pool is nearly full. A file names it <c>surge-pricing</c>, and gives the constructor's
/// parameters as <c>price</c>, <c>surge</c> and <c>above_share</c>.
/// </summary>
public sealed class SurgePricing(Pool pool, double price, double surge = 1.2, double aboveShare = 0.8) : IStatePolicy
{
    public Quote Decide(in PoolRequest request, PoolState state)
    {
        if (!request.Fits) return Quote.Refuse;
        return Quote.At(state.Busy >= aboveShare * pool.Units ? price * surge : price);
    }

    // Optional: customers who would not pay even this need not be simulated.
    public double LowestPrice(int customerClass) => Math.Min(price, price * surge);
}
