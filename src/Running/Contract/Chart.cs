using System.Text.Json.Serialization;

namespace Rotable.Running;

/// <summary>
/// A chart that a model asks for, drawn from the rows or the tables of its policies. It is left out where those are missing.
/// </summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(SubjectChart), "subjects")]
[JsonDerivedType(typeof(PartsChart), "parts")]
[JsonDerivedType(typeof(RankingChart), "ranking")]
[JsonDerivedType(typeof(CurveChart), "curves")]
[JsonDerivedType(typeof(SizeChart), "sizes")]
[JsonDerivedType(typeof(BoundaryChart), "boundary")]
[JsonDerivedType(typeof(LevelsChart), "levels")]
[JsonDerivedType(typeof(MapChart), "map")]
[JsonDerivedType(typeof(SubjectListing), "listing")]
public abstract record Chart
{
    private protected Chart()
    {
    }

    /// <summary>Sentences to stand under it.</summary>
    public string? Caption { get; init; }
}

/// <summary>A metric for each subject under each policy.</summary>
/// <param name="Metric">The metric.</param>
/// <param name="Stacked">Whether the subjects add up to the total, so that they can be stacked in one bar.</param>
public sealed record SubjectChart(string Metric, bool Stacked = false) : Chart;

/// <summary>Metrics that add up to another, stacked in one bar for each policy.</summary>
/// <param name="Title">The title.</param>
/// <param name="Total">The metric that they add up to.</param>
/// <param name="Parts">The metrics.</param>
public sealed record PartsChart(string Title, string Total, IReadOnlyList<string> Parts) : Chart;

/// <summary>A metric for many subjects, from the lowest to the highest, beside its approximation if there is one.</summary>
/// <param name="Metric">The metric.</param>
/// <param name="Reference">Another metric to mark beside it.</param>
/// <param name="ReferenceMeaning">What that is, for the key.</param>
public sealed record RankingChart(string Metric, string? Reference = null, string? ReferenceMeaning = null) : Chart;

/// <summary>A metric of the subjects at their places on the globe, in a map for each policy.</summary>
/// <param name="Metric">The metric.</param>
/// <param name="Locations">The subjects that have a place.</param>
public sealed record MapChart(string Metric, IReadOnlyList<MapLocation> Locations) : Chart;

/// <summary>Where a subject is.</summary>
/// <param name="Subject">Its name in the rows.</param>
/// <param name="Latitude">Degrees north.</param>
/// <param name="Longitude">Degrees east.</param>
/// <param name="Weight">How much it matters, 0 or more; the area of its mark grows with this.</param>
public sealed record MapLocation(string Subject, double Latitude, double Longitude, double Weight = 0);

/// <summary>A table with a column for each subject after its first, listed for each policy with a line for each subject.</summary>
/// <param name="Table">The table's name.</param>
/// <param name="Title">The title.</param>
public sealed record SubjectListing(string Table, string Title) : Chart;

/// <summary>
/// A table with its first column across: a chart for each other column, with a curve for each policy. A first column named <c>date</c>
/// counts days since 1970.
/// </summary>
/// <param name="Table">The table's name.</param>
/// <param name="Title">The title.</param>
/// <param name="XTitle">The title of the horizontal axis.</param>
/// <param name="YTitle">The title of the vertical axis.</param>
public sealed record CurveChart(string Table, string Title, string XTitle, string YTitle) : Chart
{
    /// <summary>Whether values change by steps.</summary>
    public bool Steps { get; init; }

    /// <summary>Whether each value is a step that holds from its row's place to the next row's, as a price does from a time on.</summary>
    public bool HoldsUntilNext { get; init; }

    /// <summary>A sentence that says what a missing value means, shown if there is one.</summary>
    public string? GapMeaning { get; init; }
}

/// <summary>A table of metrics by size, with a ring on the size chosen.</summary>
/// <param name="Table">The table's name. Its first column is the size.</param>
/// <param name="Answers">The metrics that hold a chosen size; the first that has a row is ringed.</param>
public sealed record SizeChart(string Table, IReadOnlyList<string> Answers) : Chart;

/// <summary>A table of two counts that share one capacity, as a curve that divides the states. Each table gets a chart.</summary>
/// <param name="Table">The table's name. It has a row for each count below the capacity.</param>
/// <param name="Title">The title.</param>
/// <param name="FullMeaning">What it means that the two add up to the capacity, for the key.</param>
public sealed record BoundaryChart(string Table, string Title, string FullMeaning) : Chart;

/// <summary>
/// Columns of a table over its first, in a chart for each policy. Rows that share a place are shown as a mean and a range.
/// </summary>
/// <param name="Table">The table's name.</param>
/// <param name="Title">The title.</param>
/// <param name="YTitle">The title of the vertical axis.</param>
/// <param name="Columns">The columns to draw.</param>
public sealed record LevelsChart(string Table, string Title, string YTitle, IReadOnlyList<string> Columns) : Chart
{
    /// <summary>A column whose values, if they are few, get curves of their own.</summary>
    public string? SplitBy { get; init; }

    /// <summary>A sentence that says what a range means, shown if there is one.</summary>
    public string? RangeMeaning { get; init; }

    /// <summary>A sentence that says what a missing value means, shown if there is one.</summary>
    public string? GapMeaning { get; init; }
}
