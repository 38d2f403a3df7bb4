namespace Rotable.Analytics;

/// <summary>The long-run performance of a pool within one piece of its cycle.</summary>
/// <param name="Loss">The share of requests that are blocked or refused; NaN if there are none.</param>
/// <param name="Utilization">The mean share of the units in use.</param>
/// <param name="Prices">The mean price that each class pays; NaN if nobody buys.</param>
internal sealed record PiecePerformance(double Loss, double Utilization, IReadOnlyList<double> Prices);

/// <summary>What a cycle brings in each of its pieces.</summary>
internal sealed class CycleTotals(PeriodicPool pool)
{
    private readonly (double Free, double Full, double Busy)[] times = new (double, double, double)[pool.Pieces.Count];
    private readonly ClassSums?[,] sums = new ClassSums[pool.Pieces.Count, pool.Steady.Classes.Length];

    /// <summary>Adds time with a free unit, time with none, and the time for which units were in use.</summary>
    public void AddTime(int piece, double free, double full, double busy) =>
        times[piece] = (times[piece].Free + free, times[piece].Full + full, times[piece].Busy + busy);

    /// <summary>Adds what a class meets, at its mean rate.</summary>
    public void AddClass(int piece, int j, ClassSums more) => In(piece, j).Add(pool.Factor(piece, j), more);

    public PoolPerformance Performance()
    {
        int[] pieces = [.. Enumerable.Range(0, times.Length)], classes = [.. Enumerable.Range(0, pool.Steady.Classes.Length)];
        double cycle = times.Sum(time => time.Free + time.Full);
        ClassSums Mean(int j)
        {
            var mean = new ClassSums(pool.Steady.Layout.Options[j].Length);
            foreach (int piece in pieces) mean.Add(1 / cycle, In(piece, j));
            return mean;
        }

        return new PoolPerformance(pool.Steady, times.Sum(time => time.Free) / cycle, [.. classes.Select(Mean)])
        {
            Pieces = [.. pieces.Select(piece => InPiece(piece, classes))],
        };
    }

    private ClassSums In(int piece, int j) => sums[piece, j] ??= new ClassSums(pool.Steady.Layout.Options[j].Length);

    private PiecePerformance InPiece(int piece, int[] classes)
    {
        (double free, double full, double busy) = times[piece];
        double Requests(int j) => pool.Steady.Classes[j].AllRequests;
        double lost = classes.Sum(j => Requests(j) * (In(piece, j).Met.Full + In(piece, j).Flow.Refused));
        double all = classes.Sum(j => Requests(j) * pool.Factor(piece, j) * (free + full));
        return new PiecePerformance(Math.Min(1, lost / all), busy / (free + full) / pool.Steady.Units,
            [.. classes.Select(j => In(piece, j).Flow.Prices / In(piece, j).Flow.Sales)]);
    }
}
