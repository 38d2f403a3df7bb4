namespace Rotable.Policies;

/// <summary>What is true of a pool policy, on which sizing, ratios and conclusions may rely.</summary>
[Flags]
internal enum PoolAbilities
{
    None = 0,

    /// <summary>It is made from the optimal policy, so ratios to the optimum cost nothing more.</summary>
    UsesOptimum = 1 << 0,

    /// <summary>With exponential durations it maximises the long-run objective, which therefore never falls as units are added.</summary>
    IsOptimal = 1 << 1,

    /// <summary>It chooses one price for each class.</summary>
    ChoosesOnePrice = 1 << 2,

    /// <summary>Its prices are the user's.</summary>
    HasGivenPrices = 1 << 3,

    /// <summary>It admits everybody who fits.</summary>
    IsFirstComeFirstServed = 1 << 4,

    /// <summary>It may make an offer with a chance below 1.</summary>
    DrawsOffers = 1 << 5,

    /// <summary>Its quotes do not depend on the size, so availability rises with the size by Erlang's formula.</summary>
    IsSameAtEverySize = 1 << 6,

    /// <summary>No size makes it quote better than it does now or, with fixed quotes, in the largest pool. That caps its profit.</summary>
    HasProfitCeiling = 1 << 7,

    /// <summary>Its guarantee holds for profit, sales and availability each, and not only for their weighted sum.</summary>
    GuaranteesEachPart = 1 << 8,

    /// <summary>It was chosen for the pool's profiles, and not for their means.</summary>
    IsTunedToProfiles = 1 << 9,

    /// <summary>It chooses a price for each piece of the cycle.</summary>
    ChoosesTariff = 1 << 10,

    /// <summary>Its quotes depend on the time.</summary>
    FollowsTheClock = 1 << 11,

    /// <summary>It serves each class the share that it is promised, and cannot be made for a pool too small for that.</summary>
    KeepsPromises = 1 << 12,
}
