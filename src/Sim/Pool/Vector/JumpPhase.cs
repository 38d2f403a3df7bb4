namespace Rotable.Sim;

/// <summary>
/// One phase as a uniformised chain. Steps come at a constant rate, and the 2^32 values of a random word are shared out among what a step
/// can be: in each group a return, a sale or a customer who gives up, or else nothing. An event's width is its number of words.
/// </summary>
internal sealed class JumpPhase
{
    /// <summary>Up to here, comparing a row with the start of each band is quicker than looking it up lane by lane.</summary>
    public const int MostBands = 8;

    // Below the standard error of ten billion arrivals.
    private const double MostRounding = 5e-6;

    /// <param name="layout">The chain's states.</param>
    /// <param name="offers">The policy's answers in this phase.</param>
    /// <param name="peaks">For each group, the most buyers in any phase, and the most who count as waiting.</param>
    public JumpPhase(ChainLayout layout, PhaseOffers offers, IReadOnlyList<(double Buyers, int Waiting)> peaks)
    {
        (Offers, Bands, TopRow) = (offers, [.. offers.Bands], layout.TopRow(offers.Units));
        ChainGroup[] groups = layout.Groups;
        double[] returns = [.. groups.Select(group => group.ReturnRate)], leavings = [.. groups.Select(group => group.LeavingRate ?? 0)];
        double fastest = offers.Kinds.Max(kind => kind.ByClass.Sum(offer => offer.Buyers)) + (layout.Pool.Units * returns.Max())
            + leavings.Zip(peaks, (rate, peak) => rate * peak.Waiting).Sum();

        // The slowest rate, which rounding would hurt most, gets a whole number of words. Some are spared for rounding the others.
        double slowest = returns.Concat(leavings).Where(rate => rate > 0).Min();
        double words = uint.MaxValue - 2.0 - layout.Pool.Units - groups.Length - peaks.Sum(peak => peak.Waiting);
        double perRate = Math.Floor(words * slowest / fastest) / slowest;
        bool IsRounded(double rate) => Math.Abs((rate * perRate) - Math.Round(rate * perRate)) > MostRounding * rate * perRate;
        if (returns.Concat(leavings).Any(IsRounded) || returns.Zip(peaks).Any(pair => IsCoarse(Math.Max(pair.First, pair.Second.Buyers))))
            throw JumpTable.Refusal("its rates lie too far apart for 32-bit probabilities");

        StepRate = Math.ScaleB(1, 32) / perRate;
        (ReturnWidths, LeavingWidths) = ([.. returns.Select(WidthOf)], [.. leavings.Select(WidthOf)]);
        SaleWidths = [.. offers.Kinds.SelectMany(_ => groups, (kind, group) => WidthOf(kind.BuyersOf(group)))];
        Table = Bands.Length > MostBands ? new RowTable(offers, SaleWidths) : null;

        bool IsCoarse(double rate) => rate * perRate < 0.5 / MostRounding;

        int WidthOf(double rate) => (int)(uint)Math.Round(rate * perRate);
    }

    public PhaseOffers Offers { get; }

    /// <inheritdoc cref="PhaseOffers.Bands"/>
    public (int FirstRow, int Kind)[] Bands { get; }

    /// <summary>Null if the bands are few.</summary>
    public RowTable? Table { get; }

    /// <inheritdoc cref="ChainLayout.TopRow"/>
    public int TopRow { get; }

    /// <summary>Steps per unit of model time.</summary>
    public double StepRate { get; }

    /// <summary>By group, for one particular unit.</summary>
    public int[] ReturnWidths { get; }

    /// <summary>By group, for one particular customer who waits.</summary>
    public int[] LeavingWidths { get; }

    /// <summary>By kind and group.</summary>
    public int[] SaleWidths { get; }

    public int KindOf(int row)
    {
        if (Table is not null) return Table.KindOf(row);
        int band = Bands.Length - 1;
        while (Bands[band].FirstRow > row) band--;
        return Bands[band].Kind;
    }
}
