namespace Rotable.Analytics;

/// <summary>
/// The most valuable claims that fit a capacity in each cell, and the price of a unit in each cell: the linear program and its dual. It is
/// a minimum-cost flow along the cells, solved by successive shortest paths. A general solver would do, but bid prices solve it thousands
/// of times, each from the last prices.
/// </summary>
internal sealed class IntervalPacking
{
    private readonly Claim[] claims;
    private readonly int[] capacity;

    // Node i lies before cell i. Its potential is the sum of the earlier cells' prices, and its excess the units that have yet to flow on.
    private readonly double[] potential, distance;
    private readonly int[] excess, idle, cameBy, reached;

    // Claims for the same cells share an arc, and are taken from the dearest down.
    private readonly Arc[] arcs;
    private readonly int[] firstOut, firstIn, arcsIn;
    private readonly PriorityQueue<int, double> frontier = new();
    private readonly List<int> settled = [];
    private int search;
    private long work;

    private IntervalPacking(int[] capacity, Claim[] claims, double[] prices)
    {
        int nodes = capacity.Length + 1;
        (this.capacity, this.claims, potential, distance) = (capacity, claims, new double[nodes], new double[nodes]);
        (excess, idle, cameBy, reached) = (new int[nodes], new int[nodes], new int[nodes], new int[nodes]);
        for (int cell = 0; cell < capacity.Length; cell++) potential[cell + 1] = potential[cell] + prices[cell];

        Array.Sort(claims);
        List<Arc> found = [];
        for (int first = 0, end = 0; first < claims.Length; first = end)
        {
            var arc = new Arc { From = claims[first].From, To = claims[first].To, First = first, Next = first };
            for (; end < claims.Length && (claims[end].From, claims[end].To) == (arc.From, arc.To); end++)
                arc.Next += claims[end].Value > potential[arc.To] - potential[arc.From] ? 1 : 0;
            found.Add(arc with { End = end });
        }

        (arcs, firstOut, firstIn, arcsIn) = ([.. found], new int[nodes + 1], new int[nodes + 1], new int[found.Count]);
        Index();
        Balance(prices);
    }

    /// <summary>Returns the most that the claims can earn; or, if that would take too long to find, a bound on it.</summary>
    /// <param name="capacity">The units in each cell.</param>
    /// <param name="claims">Each is worth more than 0.</param>
    /// <param name="prices">A guess of each cell's price, 0 or more, which is replaced with the price.</param>
    /// <param name="mostWork">The most arcs to look at.</param>
    /// <param name="cancellation">Stops it.</param>
    public static (double Value, bool IsExact) Solve(
        int[] capacity, IReadOnlyList<Claim> claims, double[] prices,
        double mostWork = double.MaxValue, CancellationToken cancellation = default)
    {
        // A cell with room for all its claims has no price, and is left out.
        int[] steps = new int[capacity.Length + 1], place = new int[capacity.Length + 1];
        foreach (Claim claim in claims) (steps[claim.From], steps[claim.To]) = (steps[claim.From] + 1, steps[claim.To] - 1);
        List<int> scarce = [];
        for (int cell = 0, asked = 0; cell < capacity.Length; cell++)
        {
            if ((asked += steps[cell]) > capacity[cell]) scarce.Add(cell);
            place[cell + 1] = scarce.Count;
        }

        List<Claim> contested = new(claims.Count);
        double sure = 0;
        foreach (Claim claim in claims)
        {
            if (place[claim.From] < place[claim.To]) contested.Add(new Claim(place[claim.From], place[claim.To], claim.Value));
            else sure += claim.Value;
        }

        var flow = new IntervalPacking(
            [.. scarce.Select(cell => capacity[cell])], [.. contested], [.. scarce.Select(cell => prices[cell])]);
        bool isExact = flow.Route(mostWork, cancellation);
        Array.Clear(prices);
        foreach ((int i, int cell) in scarce.Index()) prices[cell] = flow.Price(i);
        return (sure + (isExact ? flow.Taken() : flow.Bound()), isExact);
    }

    private double Price(int cell) => Math.Max(0, potential[cell + 1] - potential[cell]);

    private double Taken() => arcs.Sum(arc => new ArraySegment<Claim>(claims, arc.First, arc.Next - arc.First).Sum(claim => claim.Value));

    // Weak duality holds at any prices.
    private double Bound() => capacity.Select((units, cell) => units * Price(cell)).Sum()
        + claims.Sum(claim => Math.Max(0, claim.Value - (potential[claim.To] - potential[claim.From])));

    private void Index()
    {
        foreach (Arc arc in arcs) (firstOut[arc.From + 1], firstIn[arc.To + 1]) = (firstOut[arc.From + 1] + 1, firstIn[arc.To + 1] + 1);
        for (int node = 1; node < firstIn.Length; node++)
            (firstOut[node], firstIn[node]) = (firstOut[node] + firstOut[node - 1], firstIn[node] + firstIn[node - 1]);
        int[] free = [.. firstIn];
        for (int i = 0; i < arcs.Length; i++) arcsIn[free[arcs[i].To]++] = i;
    }

    // The claims that pay at the guessed prices are taken, and units stay idle only in cells without a price.
    private void Balance(double[] prices)
    {
        var steps = new int[excess.Length];
        foreach (Arc arc in arcs)
            (steps[arc.From], steps[arc.To]) = (steps[arc.From] + arc.Next - arc.First, steps[arc.To] - arc.Next + arc.First);
        for (int cell = 0, used = 0; cell < capacity.Length; cell++)
        {
            used += steps[cell];
            idle[cell] = prices[cell] > 0 ? 0 : Math.Max(0, capacity[cell] - used);
            int unplaced = capacity[cell] - used - idle[cell];
            (excess[cell], excess[cell + 1]) = (excess[cell] + unplaced, -unplaced);
        }
    }

    // From the last cell back, so that a search soon meets prices that end it.
    private bool Route(double mostWork, CancellationToken cancellation)
    {
        for (int source = excess.Length - 1; source >= 0; source--)
        {
            while (excess[source] > 0)
            {
                cancellation.ThrowIfCancellationRequested();
                if (work > mostWork) return false;
                Send(source, NearestShortage(source));
            }
        }

        return true;
    }

    // Dijkstra's search on costs net of the prices, which it then raises so that the path costs nothing.
    private int NearestShortage(int source)
    {
        frontier.Clear();
        settled.Clear();
        search++;
        Reach(source, 0, 0);
        while (true)
        {
            frontier.TryDequeue(out int node, out double far);
            if (far > distance[node]) continue;
            if (excess[node] < 0)
            {
                foreach (int passed in settled) potential[passed] += far - distance[passed];
                return node;
            }

            settled.Add(node);
            Expand(node, far);
        }
    }

    private void Expand(int node, double far)
    {
        void Try(int other, double gain, int by) => Reach(other, far + Math.Max(0, potential[other] - potential[node] - gain), by);
        if (node > 0 && idle[node - 1] > 0) Try(node - 1, 0, Step.IdleLess);
        if (node < capacity.Length) Try(node + 1, 0, Step.IdleMore);
        for (int i = firstOut[node]; i < firstOut[node + 1]; i++)
        {
            if (arcs[i].Next < arcs[i].End) Try(arcs[i].To, claims[arcs[i].Next].Value, i);
        }

        for (int k = firstIn[node]; k < firstIn[node + 1]; k++)
        {
            ref Arc arc = ref arcs[arcsIn[k]];
            if (arc.Next > arc.First) Try(arc.From, -claims[arc.Next - 1].Value, arcsIn[k]);
        }

        work += 10 + firstOut[node + 1] - firstOut[node] + firstIn[node + 1] - firstIn[node];
    }

    private void Reach(int node, double far, int by)
    {
        if (reached[node] == search && far >= distance[node]) return;
        (reached[node], distance[node], cameBy[node]) = (search, far, by);
        frontier.Enqueue(node, far);
    }

    private void Send(int source, int shortage)
    {
        (excess[source], excess[shortage]) = (excess[source] - 1, excess[shortage] + 1);
        for (int node = shortage; node != source;)
        {
            if (cameBy[node] == Step.IdleMore)
            {
                idle[--node]++;
            }
            else if (cameBy[node] == Step.IdleLess)
            {
                idle[node++]--;
            }
            else
            {
                ref Arc arc = ref arcs[cameBy[node]];
                (arc.Next, node) = node == arc.To ? (arc.Next + 1, arc.From) : (arc.Next - 1, arc.To);
            }
        }
    }

    // The claims from First up to Next are taken, and those from there up to End are not.
    private record struct Arc(int From, int To, int First, int Next, int End);

    // How a node was reached, if not by an arc.
    private static class Step
    {
        public const int IdleMore = -1, IdleLess = -2;
    }
}
