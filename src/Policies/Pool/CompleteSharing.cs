using Rotable.Models;

namespace Rotable.Policies;

/// <summary><c>complete-sharing</c>: first come, first served.</summary>
/// <param name="pool">A pool in which every class has a fixed fee.</param>
public sealed class CompleteSharing(Pool pool) : StaticPolicy(Fitting(pool), pool.Classes.Select(_ => Quote.Accept))
{
    internal override PoolAbilities Abilities => PoolAbilities.IsFirstComeFirstServed | PoolAbilities.IsSameAtEverySize;

    internal static Pool Fitting(Pool pool) => WithFees(pool, "fixed-price or best-static");
}
