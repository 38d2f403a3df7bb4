namespace Rotable.Sim;

/// <summary>A band of levels in which paths are more numerous, and each counts for less.</summary>
/// <param name="Threshold">The level at which a path from the tier below splits.</param>
/// <param name="Floor">The level under which the copies end. It is lower, so that a path that wavers does not split each time.</param>
/// <param name="Copies">Into how many it splits.</param>
/// <param name="Weight">What each then counts for.</param>
internal readonly record struct Tier(int Threshold, int Floor, int Copies, double Weight)
{
    public static Tier Ground => new(0, int.MinValue, 1, 1);
}

/// <summary>
/// Estimates losses by splitting, in the form called RESTART (Villén-Altamirano): a path that rises to a threshold is copied, and all
/// copies but one end when they fall back. It needs no knowledge of the policy, but one that remembers nothing.
/// </summary>
/// <param name="model">The pool and its policy.</param>
/// <param name="window">The time in question. The pool runs from time 0, and is split from the run-up on.</param>
/// <param name="tiers">From the ground up.</param>
/// <param name="durations">How copies get theirs.</param>
internal sealed class SplittingSampler(LossModel model, LossWindow window, Tier[] tiers, CopiedDurations durations) : ILossSampler
{
    private readonly SplittingLevels levels = new(model);

    public string Method => durations != CopiedDurations.Exponential ? "splitting"
        : "splitting with exponential durations of the same mean, which in this pool give the same blocking";

    public LossSample Sample(ReplicationKey key, CancellationToken cancellation) => Sample(key, null, long.MaxValue, cancellation);

    /// <summary>Draws a sample, which means nothing if its work reaches <paramref name="mostWork"/>.</summary>
    /// <param name="key">Which sample.</param>
    /// <param name="onEvent">Is told the level and the weight of each event.</param>
    /// <param name="mostWork">When to give up.</param>
    /// <param name="cancellation">Gives up too.</param>
    public LossSample Sample(ReplicationKey key, Action<int, double>? onEvent, long mostWork, CancellationToken cancellation)
    {
        var pool = new BranchingPool(model, window, key, durations);
        // Losses early in the window come from climbs that began before it, so those must be split too.
        (long from, long to) = (pool.ToTicks(Math.Max(0, window.From - window.RunUp)), pool.ToTicks(window.To));
        Branch[] branches = Array.ConvertAll(tiers, _ => pool.NewBranch());
        return pool.Guarded(() =>
        {
            while (GoesOn() && pool.Step(from, weight: 0))
            {
            }

            Follow(born: 0);
            double length = window.To - window.From;
            return new LossSample(Array.ConvertAll(pool.Blocked, count => count / length), pool.Full / length, pool.Work / 2.0);
        });

        bool GoesOn() => pool.Work / 2 < mostWork && !cancellation.IsCancellationRequested;

        void Follow(int born)
        {
            int tier = born;
            do
            {
                int level = levels.Of(pool.State);
                for (; level < tiers[tier].Floor; tier--)
                {
                    if (tier == born) return;
                }

                while (tier + 1 < tiers.Length && level >= tiers[tier + 1].Threshold) Split(++tier);
                onEvent?.Invoke(level, tiers[tier].Weight);
            }
            while (GoesOn() && pool.Step(to, tiers[tier].Weight));
        }

        void Split(int tier)
        {
            pool.Save(branches[tier]);
            for (int copy = 1; copy < tiers[tier].Copies && GoesOn(); copy++)
            {
                pool.Restore(branches[tier]);
                Follow(tier);
            }

            pool.Restore(branches[tier]);
        }
    }
}
