namespace Rotable.Logs;

/// <summary>
/// The batches of one class: requests that start together more often than by chance. Chance is how often a request has a like one just
/// after, or at the same time a week later. In a log of dates, requests are alike only if they also share their lead and length.
/// </summary>
internal sealed class BatchFit
{
    // Pairs beyond chance for each request, below which batches change too little.
    private const double LeastExcess = 0.1;

    // Starts count as together within this share of the mean duration.
    private const int Closeness = 20;

    private const int MostValues = 16;

    private readonly Histogram sizes = new();

    // Chance makes small batches most often, so the smallest are broken up until its pairs are accounted for.
    private BatchFit(IEnumerable<int> seen, double chancePairs)
    {
        foreach (int size in seen.Order())
        {
            bool isChance = size > 1 && chancePairs >= size * (size - 1.0) / 2;
            if (isChance) chancePairs -= size * (size - 1.0);
            for (int i = isChance ? size : 1; i > 0; i--) sizes.Add(isChance ? 1 : size);
        }
    }

    public double Mean => sizes.Mean;

    /// <summary>The mean size of a customer's own batch, which is the factor by which batches raise the variance of a count.</summary>
    public double Dispersion => sizes.Average(size => size * size) / sizes.Mean;

    /// <summary>Null if the class shows none.</summary>
    /// <param name="log">The log.</param>
    /// <param name="records">Those of the class.</param>
    /// <param name="meanLength">Their mean duration, in ticks.</param>
    /// <param name="grain">The ticks to which starts are rounded.</param>
    public static BatchFit? Find(Log log, IReadOnlyList<int> records, double meanLength, long grain)
    {
        bool isDates = grain >= TimeSpan.TicksPerDay;
        long wide = Math.Max(1, (long)(meanLength / Closeness / grain)) * grain;
        BatchFit? exact = Within(log, records, grain, isDates), near = wide == grain ? null : Within(log, records, wide, isDates);

        // The wider the window, the more batches chance joins, so it must find clearly more.
        return near?.Dispersion > 1.2 * exact?.Dispersion ? near : exact ?? near;
    }

    public void Write(YamlText yaml)
    {
        Histogram.Bin[] bins = sizes.Merged(sizes.Filled.Length <= 2 * MostValues ? int.MaxValue : MostValues);
        string values = string.Join(", ", bins.Select(bin => YamlText.Number(Math.Round(bin.Mean))));
        yaml.Line(bins.Length == 1 ? $"batch: {values}"
            : $"batch: {{type: discrete, values: [{values}], weights: [{string.Join(", ", bins.Select(bin => bin.Count))}]}}",
            "customers who ask together");
    }

    private static BatchFit? Within(Log log, IReadOnlyList<int> records, long width, bool isDates)
    {
        Dictionary<(long Cell, long Lead, long Length), int> cells = records
            .CountBy(record => (log.WallStart(record) / width, isDates ? log.Leads?[record] ?? 0 : 0, isDates ? log.Lengths[record] : 0))
            .ToDictionary();
        double Across(long lag) =>
            cells.Sum(cell => (double)cell.Value * cells.GetValueOrDefault(cell.Key with { Cell = cell.Key.Cell + lag }));
        double pairs = cells.Values.Sum(size => size * (size - 1.0));
        if (pairs < LeastExcess * records.Count) return null;

        // Pairs are counted in both orders, so by chance their variance is twice their mean; the estimate of chance adds half of that.
        double chance = Math.Max(Across(1), Across(Math.Max(1, TimeUnit.Week.Ticks / width))), excess = pairs - chance;
        bool isReal = excess >= LeastExcess * records.Count && excess > 4 * Math.Sqrt(3 * (chance + 1));

        // Where chance makes most of the pairs the sizes cannot be seen, and the day's variation stands for them.
        return isReal && excess >= chance && cells.Count > 1 ? new BatchFit(cells.Values, chance) : null;
    }
}
