using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Tells the rows of requests that were not served: by <c>unserved</c>, or else by a status that says so.</summary>
internal sealed class LostRequests(LogOptions options)
{
    private const int MostStatuses = 100;

    private static readonly string[] Headings = ["status", "outcome", "result", "disposition"];

    // "Lost" is not among them, since a library says that of a book.
    private static readonly string[] Phrases =
    [
        "unavailable", "unserved", "notserved", "unfulfilled", "turnedaway", "denied", "refused", "rejected", "blocked", "abandoned",
        "balked", "nocapacity", "novacancy", "soldout",
    ];

    private static readonly string[] Negations = ["un", "not", "non"];

    private static readonly string[] Withdrawn = ["cancel", "noshow", "withdrawn", "pending", "revoked"];

    // These say so only of one who waited.
    private static readonly string[] Left = ["hang", "hangup", "hungup", "gaveup", "abandon", "reneged", "left", "lwbs", "timedout"];

    // In a log of waits these mean no use, whatever length the row has. A unit that is "blocked" or "unavailable" may well be held.
    private static readonly string[] Plain =
        ["abandoned", "abandon", "balked", "reneged", "gaveup", "lwbs", "unserved", "notserved", "turnedaway"];

    private readonly bool hasWaits = options[Role.Wait] is { } wait && Cells.Key(wait) != LogOptions.None;

    // The uses whose status says that they were lost.
    private readonly Dictionary<Condition, int> contradicted = [];

    // The statuses of the rows that have no length or a plain status, each as a condition.
    private readonly Dictionary<Condition, int> statuses = [];

    /// <summary>The statuses that were taken for lost requests without being named.</summary>
    public IEnumerable<Condition> Recognised => statuses.Keys.Where(status => IsLost(status.Value)).OrderBy(status => $"{status}");

    /// <summary>Whether a status was taken at its word in a row that has a length.</summary>
    public bool HasOverruled { get; private set; }

    /// <summary>The rows that may have waited and were skipped as they have no start of use, and the column that lacks it.</summary>
    public (int Rows, string Heading) NeverStarted { get; set; }

    /// <summary>The rows that were skipped and may be of customers who gave up.</summary>
    public int MayHaveLeft => NeverStarted.Rows + WaitedAndSkipped + WaitedWithoutStart;

    /// <summary>Whether rows were taken for customers who gave up, as they waited and had no use.</summary>
    public bool HasInferred { get; private set; }

    /// <summary>The rows that waited, and were skipped as they have no use and nothing says that they gave up.</summary>
    public int WaitedAndSkipped { get; set; }

    /// <summary>The rows that waited, and were skipped as nothing says when.</summary>
    public int WaitedWithoutStart { get; set; }

    /// <summary>Whether a row that waited is taken to have given up, though no condition or status says so.</summary>
    public bool InfersGivingUp(bool hadNoUse)
    {
        bool infers = hadNoUse && options.RecognisesUnserved;
        HasInferred |= infers;
        return infers;
    }

    /// <summary>Makes the test of one file's rows, which is told whether the row has a length.</summary>
    public Func<IRows, bool, bool> For(TableSource source)
    {
        if (options.Unserved is [_, ..] conditions)
        {
            var filter = new RowFilter(source, conditions);
            return (row, _) => filter.Rejects(row) is null;
        }

        if (StatusColumn(source) is not { } column) return (_, _) => false;
        Func<IRows, Condition?> plain = hasWaits ? Matching(source, column, IsPlain) : _ => null;
        return (row, hasLength) =>
        {
            if (!hasLength) return Note(new Condition(source.Header[column], Cells.Name(row[column]), IsNegated: false));
            if (plain(row) is not { } status) return false;
            HasOverruled = true;
            return Note(status);
        };
    }

    /// <summary>Makes the counter of one file's uses whose status says that they were lost.</summary>
    public Action<IRows> WatchUses(TableSource source)
    {
        if (StatusColumn(source) is not { } column) return _ => { };
        Func<IRows, Condition?> lost = Matching(source, column, status => SaysLost(status) && !Denies(status));
        return row =>
        {
            if (lost(row) is { } status) contradicted[status] = contradicted.GetValueOrDefault(status) + 1;
        };
    }

    /// <summary>Warnings of rows that count as served against their status.</summary>
    public IEnumerable<string> Contradictions() => contradicted.OrderByDescending(pair => pair.Value).ThenBy(pair => $"{pair.Key}").Take(3)
        .Select(pair => $"Counted as served, for having a length: {Words.Count(pair.Value, "row")} with {Words.Quote($"{pair.Key}")}. " +
            $"If such requests took no unit, give {options.Spell("unserved", Shell.Quote($"{pair.Key}"))}.");

    /// <summary>Makes the test of whether a row with no start and no length was lost or withdrawn. It counts no status.</summary>
    public Func<IRows, bool> NeverRan(TableSource source)
    {
        RowFilter? named = options.Unserved.IsEmpty ? null : new RowFilter(source, options.Unserved);
        int[] columns = [.. Enumerable.Range(0, source.Header.Length)
            .Where(column => Headings.Append("state").Any(Cells.Key(source.Header[column]).Contains))];
        bool SaysSo(string status) => SaysLost(status) || Withdrawn.Any(Cells.Key(status).Contains)
            || (hasWaits && Left.Contains(Cells.Key(status)));
        return row => (named is not null && named.Rejects(row) is null) || Array.Exists(columns, column => SaysSo(row[column]));
    }

    /// <summary>What to try if many rows without a length share a status that was not understood; null if none do.</summary>
    public string? Advice(int rows) => HasInferred ? null :
        statuses.Where(pair => !IsLost(pair.Key.Value) && !Cells.IsMissing(pair.Key.Value) && pair.Value >= 0.05 * rows)
            .OrderByDescending(pair => pair.Value).ThenBy(pair => $"{pair.Key}")
            .Select(pair => $"Of the rows without a length, {Words.Number(pair.Value)} have {Words.Quote($"{pair.Key}")}. If they are " +
                $"requests that were not served, they are demand: give {options.Spell("unserved", Shell.Quote($"{pair.Key}"))}.")
            .FirstOrDefault();

    private static bool SaysLost(string status) => Cells.Key(status) is var key
        && (Phrases.Any(key.Contains) || (key is ['n', 'o', ..] && key.EndsWith("available", StringComparison.Ordinal)));

    // As "unblocked" and "not rejected" do.
    private static bool Denies(string status) => Cells.Key(status) is var key
        && Phrases.Any(phrase => Negations.Any(not => key.Contains(not + phrase, StringComparison.Ordinal)));

    // Each value is judged once. A column with very many values holds no status.
    private static Func<IRows, Condition?> Matching(TableSource source, int column, Func<string, bool> says)
    {
        Dictionary<string, Condition?> judged = [];
        return row =>
        {
            string cell = row[column];
            if (judged.TryGetValue(cell, out Condition? status) || judged.Count == MostStatuses) return status;
            return judged[cell] = says(cell) ? new Condition(source.Header[column], Cells.Name(cell), IsNegated: false) : null;
        };
    }

    private bool IsPlain(string status) => hasWaits && Plain.Contains(Cells.Key(status));

    private bool IsLost(string status) => SaysLost(status) || IsPlain(status);

    private int? StatusColumn(TableSource source) => options.RecognisesUnserved
        && Array.FindIndex(source.Header, heading => Headings.Any(Cells.Key(heading).Contains)) is >= 0 and var column ? column : null;

    private bool Note(Condition status)
    {
        if (statuses.Count < MostStatuses || statuses.ContainsKey(status)) statuses[status] = statuses.GetValueOrDefault(status) + 1;
        return IsLost(status.Value);
    }
}
