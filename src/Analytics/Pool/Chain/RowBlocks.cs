namespace Rotable.Analytics;

/// <summary>Shares the rows of a lattice among threads, in such a way that no result depends on how many there are.</summary>
internal sealed class RowBlocks
{
    private const int StatesInBlock = 8192, LeastSharedStates = 40_000;

    private readonly Lattice lattice;
    private readonly CancellationToken cancellation;
    private readonly int threads;
    private readonly int[] firstRows;

    // The first row with each count of the first group, and the highest count of the second.
    private readonly (int[] Slabs, int Width)? tiles;

    public RowBlocks(Lattice lattice, CancellationToken cancellation)
    {
        (this.lattice, this.cancellation, threads) = (lattice, cancellation, lattice.Count < LeastSharedStates ? 1 : SolverHost.Threads);
        List<int> firsts = [0];
        for (int row = 1; row < lattice.Rows; row++)
        {
            if (lattice.Start(row) - lattice.Start(firsts[^1]) >= StatesInBlock) firsts.Add(row);
        }

        firstRows = [.. firsts, lattice.Rows];
        if (threads == 1 || lattice.Across is not [int first, int second, ..]) return;
        List<int> slabs = [];
        for (int row = 0; row < lattice.Rows; row = lattice.Above(row, first)) slabs.Add(row);
        tiles = ([.. slabs, lattice.Rows], lattice.Highest(second) + 1);
    }

    /// <summary>Does work on ranges of rows, each from a first row to before a last, in any order.</summary>
    public void Each(Action<int, int> work)
    {
        cancellation.ThrowIfCancellationRequested();
        if (firstRows.Length == 2) work(0, lattice.Rows);
        else Share(work);
    }

    /// <summary>The same, with a result for each range. The ranges depend on the lattice alone.</summary>
    public T[] Map<T>(Func<int, int, T> work)
    {
        var results = new T[firstRows.Length - 1];
        Run(results.Length, block => results[block] = work(firstRows[block], firstRows[block + 1]));
        return results;
    }

    /// <summary>As <see cref="Each"/>, on ranges of states.</summary>
    public void EachRange(Action<Range> work) => Each((from, to) => work(lattice.Start(from)..lattice.Start(to)));

    /// <summary>As <see cref="Map"/>, on ranges of states.</summary>
    public T[] MapRanges<T>(Func<Range, T> work) => Map((from, to) => work(lattice.Start(from)..lattice.Start(to)));

    /// <summary>
    /// Does work on ranges of rows, each after all rows below it, or all above it. Tiles on one diagonal do not touch, so threads can take
    /// them together and still give what one thread would.
    /// </summary>
    public void InOrder(bool isUpward, Action<int, int> work)
    {
        cancellation.ThrowIfCancellationRequested();
        if (tiles is not var (slabs, width))
        {
            work(0, lattice.Rows);
            return;
        }

        int side = Math.Min(4 * threads, (int)Math.Sqrt(lattice.Count / 2000.0)), height = slabs.Length - 1;
        void Tile(int down, int across)
        {
            for (int k = down * height / side, end = (down + 1) * height / side, done = 0; k + done < end; done++)
            {
                int slab = isUpward ? k + done : end - 1 - done;
                work(FirstRow(slabs, slab, across * width / side), FirstRow(slabs, slab, (across + 1) * width / side));
            }
        }

        for (int step = 0; step < (2 * side) - 1; step++)
        {
            int diagonal = isUpward ? step : (2 * side) - 2 - step, first = Math.Max(0, diagonal - side + 1);
            Run(Math.Min(diagonal, side - 1) - first + 1, tile => Tile(first + tile, diagonal - first - tile));
        }
    }

    // Apart from Each, which must not allocate for a small lattice that is swept millions of times.
    private void Share(Action<int, int> work) => Run(firstRows.Length - 1, block => work(firstRows[block], firstRows[block + 1]));

    // The first row of a slab with at least some count of the second group.
    private int FirstRow(int[] slabs, int slab, int count)
    {
        (int low, int high) = (slabs[slab], slabs[slab + 1]);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = lattice.Counts(middle)[lattice.Across[1]] < count ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private void Run(int jobs, Action<int> job)
    {
        if (threads > 1 && jobs > 1)
        {
            Parallel.For(0, jobs, new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation }, job);
            return;
        }

        for (int index = 0; index < jobs; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            job(index);
        }
    }
}
