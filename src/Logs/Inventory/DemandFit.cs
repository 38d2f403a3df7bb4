using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The laws of demand that some periods give: one an item, or for a lone item one a piece of a cycle.</summary>
internal sealed class DemandFit
{
    private const double Level = 0.001;

    /// <exception cref="LogException">The periods do not allow the profile that is asked for.</exception>
    public DemandFit(DemandHistory history, int[] periods, FitOptions options)
    {
        (int Period, double Quantity)[][] demands = [.. history.Series.Select((_, item) => history.Of(item, periods))];
        if (history.Items is null) Tested = [.. DemandPattern.Of(demands[0], history.Scale)];
        Pattern = options.Profile switch
        {
            ProfileChoice.Auto => Real.FirstOrDefault(pattern => !pattern.IsTrend),
            ProfileChoice.Steady => null,
            var choice when history.Items is not null => throw new LogException($"--profile {LogOptions.Key(choice)} cannot be used " +
                "with many items, which each get one pair of order levels; choose one item with --where"),
            var choice => Tested.FirstOrDefault(pattern => pattern.Choice == choice)
                ?? throw new LogException($"--profile {LogOptions.Key(choice)} needs shorter periods, or a longer log, " +
                    $"than {history.Scale.Count(periods.Length)}"),
        };

        // What is low or high for its season must not be taken for a new level.
        bool hasSeasons = Real.Any(pattern => pattern is { Choice: ProfileChoice.Season, IsTrend: false });
        Window = hasSeasons || options.Profile == ProfileChoice.Season ? null : RecentLevel.Choose(history, periods);
        while (Window < periods.Length && Pattern is not null && Pattern.Tested(demands[0][^Window.Value..]) is null) Window *= 2;
        if (Window >= periods.Length) Window = null;
        if (Window is { } window) demands = [.. demands.Select(seen => seen.TakeLast(window).ToArray())];

        DemandLaw Law(IEnumerable<double> seen) => new(seen, options.Distribution);
        Laws = Pattern is not null ? [[.. Pattern.Tested(demands[0])!.Parts.Select(Law)]]
            : [.. demands.Select(seen => seen.Length == 0 ? [] : new[] { Law(seen.Select(each => each.Quantity)) })];
        Rate = demands.Where(seen => seen.Length > 0).Sum(seen => seen.Average(each => each.Quantity));
    }

    /// <summary>The cycles that could be tested.</summary>
    public IReadOnlyList<DemandPattern> Tested { get; } = [];

    /// <summary>Those on which demand does vary.</summary>
    public IEnumerable<DemandPattern> Real => Tested.Where(pattern => pattern.Chance < Level);

    /// <summary>The cycle that the model follows, if any.</summary>
    public DemandPattern? Pattern { get; }

    /// <summary>The number of latest periods that are fitted; null if all are.</summary>
    public int? Window { get; }

    /// <summary>By item and piece; none for an item whose demand is never known.</summary>
    public DemandLaw[][] Laws { get; }

    /// <summary>The mean demand of a period, for all items together.</summary>
    public double Rate { get; }

    public DemandLaw? LawAt(int item, int period) => Laws[item].ElementAtOrDefault(Pattern?.PieceOf(period) ?? 0);

    /// <summary>The kinds of distribution that are written, in words.</summary>
    public string Types => Words.List(Laws.SelectMany(laws => laws, (_, law) => law.Type).Distinct(), "or");
}
