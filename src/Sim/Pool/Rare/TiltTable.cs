using Rotable.Models;

namespace Rotable.Sim;

/// <summary>How a bottleneck's load is tilted for a moment within one cell of time.</summary>
/// <param name="Tilt">The tilt.</param>
/// <param name="Added">About what <see cref="Bottleneck.Added"/> is within the cell.</param>
/// <param name="Exponent">The logarithm of Chernoff's bound on the chance that the load reaches its limit.</param>
/// <param name="Spread">By how much that varies within the cell.</param>
internal readonly record struct CellTilt(double Tilt, double Added, double Exponent, double Spread);

/// <summary>A stretch of time within one piece of the profiles and one segment, with a tilt for each bottleneck.</summary>
internal sealed record TiltCell(int Segment, double From, double To, CellTilt[] Tilts)
{
    public double Middle => (From + To) / 2;

    /// <summary>By bottleneck, the chance that a sample aims at it within this cell.</summary>
    public double[] Chances { get; } = new double[Tilts.Length];
}

/// <summary>At which moments and bottlenecks samples aim, and how hard. It sets their precision, and cannot bias them.</summary>
internal sealed class TiltTable
{
    private const int MostPieces = 256, MostProfiles = 16, MostHalvings = 12;

    // Aims go mostly where most is lost, then evenly to each rare class, and a few anywhere.
    private const double ByLoss = 0.5, Anywhere = 0.01;

    // A tilt for a nearly empty pool would draw a great many arrivals from the busy time before it.
    private const double LeastLoad = 0.125;

    private readonly LossModel model;
    private readonly Bottleneck[] bottlenecks;
    private readonly double origin, overshoot;
    private readonly Dictionary<double, double[]> present = [];

    /// <param name="model">The pool.</param>
    /// <param name="bottlenecks">Its bottlenecks.</param>
    /// <param name="window">The time in question.</param>
    /// <param name="segments">Into how many equal parts that is cut.</param>
    /// <param name="overshoot">By how many standard deviations to aim past each limit, for a policy that turns customers away.</param>
    public TiltTable(LossModel model, Bottleneck[] bottlenecks, LossWindow window, int segments, double overshoot)
    {
        (this.model, this.bottlenecks, this.overshoot) = (model, bottlenecks, overshoot);
        origin = window.IsLongRun ? double.NegativeInfinity : 0;
        double Cut(int segment) => window.From + ((window.To - window.From) * segment / segments);
        Cells = [.. Enumerable.Range(0, segments).SelectMany(segment => CellsOf(segment, Cut(segment), Cut(segment + 1)))];
        ShareOut();
        for (int round = 0; round < MostHalvings && Cells.Any(IsTooCoarse); round++)
        {
            Cells = [.. Cells.SelectMany(cell => !IsTooCoarse(cell) ? [cell]
                : new[] { Cell(cell.Segment, cell.From, cell.Middle), Cell(cell.Segment, cell.Middle, cell.To) })];
            ShareOut();
        }
    }

    /// <summary>In the order of time.</summary>
    public TiltCell[] Cells { get; private set; }

    /// <summary>The highest of the cells' <see cref="CellTilt.Exponent"/>.</summary>
    public double Exponent => Cells.Max(cell => cell.Tilts.Max(tilt => tilt.Exponent));

    private static bool IsTooCoarse(TiltCell cell) => cell.Tilts.Where((tilt, k) => tilt.Spread > 0.5 && cell.Chances[k] > 1e-3).Any();

    private IEnumerable<TiltCell> CellsOf(int segment, double from, double to)
    {
        while (from < to)
        {
            double end = model.Pool.IsSteady ? to : Math.Min(to, LossModel.EndOfPiece(model.Pieces, model.Pieces.At(from), from));
            yield return Cell(segment, from, end);
            from = end;
        }
    }

    private TiltCell Cell(int segment, double from, double to) => new(segment, from, to, Array.ConvertAll(bottlenecks, bottleneck =>
    {
        double limit = bottleneck.Limit((from + to) / 2);
        CellTilt[] probes = [.. new[] { from, (from + to) / 2, to }.Select(time => TiltAt(bottleneck, time, limit))];
        CellTilt likeliest = probes.MaxBy(probe => probe.Exponent);
        return likeliest with { Spread = likeliest.Exponent - probes.Min(probe => probe.Exponent) };
    }));

    private CellTilt TiltAt(Bottleneck bottleneck, double time, double limit)
    {
        if (!present.TryGetValue(time, out double[]? means))
            present[time] = means = [.. model.Pool.Classes.Select(each => OfferedCustomers.Present(each, origin, time, time, MostPieces))];
        double[] floored =
            [.. model.Pool.Classes.Zip(means, (each, mean) => Math.Max(mean, LeastLoad * each.Rate.Mean * each.MeanDuration))];
        double target = limit + (overshoot * Math.Sqrt(limit)), tilt = bottleneck.TiltFor(floored, target);
        double added = bottleneck.Added(means, tilt);
        return new CellTilt(tilt, added, added - (tilt * target), 0);
    }

    private void ShareOut()
    {
        foreach (TiltCell cell in Cells) Array.Clear(cell.Chances);
        double highest = Exponent;
        double RateAt(int k, TiltCell cell) => bottlenecks[k].Blocked.Sum(j => model.Pool.Classes[j].Rate.Profile.At(cell.Middle));
        Deal(ByLoss, (cell, k) => RateAt(k, cell) * Math.Exp(cell.Tilts[k].Exponent - highest));
        Deal(Anywhere, (_, _) => 1);

        // A steady rate stands for the share of the time that the pool is full.
        (int Bottleneck, Profile? Rate)[] interests = [.. bottlenecks.SelectMany((bottleneck, k) => bottleneck.Blocked
            .Select(j => model.Pool.Classes[j].Rate.Profile).Where(rate => !rate.IsSteady).Take(MostProfiles).Append(null)
            .Select(rate => (k, rate)))];
        foreach ((int own, Profile? rate) in interests)
        {
            double top = Cells.Max(cell => rate?.At(cell.Middle) == 0 ? double.NegativeInfinity : cell.Tilts[own].Exponent);
            Deal((1 - ByLoss - Anywhere) / interests.Length, (cell, k) =>
                k == own ? (rate?.At(cell.Middle) ?? 1) * Math.Exp(Math.Min(0, cell.Tilts[k].Exponent - top)) : 0);
        }

        double total = Cells.Sum(cell => cell.Chances.Sum());
        foreach (TiltCell cell in Cells)
        {
            for (int k = 0; k < bottlenecks.Length; k++) cell.Chances[k] /= total;
        }
    }

    private void Deal(double share, Func<TiltCell, int, double> density)
    {
        double total = Cells.Sum(cell => Enumerable.Range(0, bottlenecks.Length).Sum(k => density(cell, k)) * (cell.To - cell.From));
        foreach (TiltCell cell in Cells.Where(_ => total > 0))
        {
            for (int k = 0; k < bottlenecks.Length; k++) cell.Chances[k] += share * density(cell, k) * (cell.To - cell.From) / total;
        }
    }
}
