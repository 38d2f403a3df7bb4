namespace Rotable.Models;

/// <summary>Shares whole things out in proportion to weights, by rounding the running total.</summary>
internal static class Apportion
{
    /// <summary>Adds <paramref name="count"/> to <paramref name="shares"/>, or as many as fit.</summary>
    /// <param name="count">How many to share out.</param>
    /// <param name="weights">Not negative. Places of weight 0 get equal shares of what fits nowhere else.</param>
    /// <param name="caps">The most that each place may hold; empty for no limits.</param>
    /// <param name="shares">What each place holds.</param>
    public static void Add(int count, ReadOnlySpan<double> weights, ReadOnlySpan<int> caps, Span<int> shares)
    {
        while (count > 0)
        {
            double total = 0, running = 0;
            int open = 0, offered = 0, left = count;
            for (int i = 0; i < shares.Length; i++)
            {
                if (caps.IsEmpty || shares[i] < caps[i]) (total, open) = (total + weights[i], open + 1);
            }

            if (open == 0) return;
            for (int i = 0; i < shares.Length; i++)
            {
                int room = (caps.IsEmpty ? int.MaxValue : caps[i]) - shares[i];
                if (room <= 0) continue;
                running += total > 0 ? weights[i] : 1;
                int due = (int)((count * (running / (total > 0 ? total : open))) + 0.5), taken = Math.Min(room, due - offered);
                (shares[i], left, offered) = (shares[i] + taken, left - taken, due);
            }

            count = left;
        }
    }
}
