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

    private static readonly string[] Withdrawn = ["cancel", "noshow", "withdrawn", "pending", "revoked"];

    // These say so only of one who waited.
    private static readonly string[] Left = ["hang", "hangup", "hungup", "gaveup", "abandon", "reneged", "left", "lwbs", "timedout"];

    // The statuses of the rows that have no length, each as a condition.
    private readonly Dictionary<Condition, int> statuses = [];

    /// <summary>The statuses that were taken for lost requests without being named.</summary>
    public IEnumerable<Condition> Recognised => statuses.Keys.Where(status => SaysLost(status.Value)).OrderBy(status => $"{status}");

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

        int column = Array.FindIndex(source.Header, heading => Headings.Any(Cells.Key(heading).Contains));
        if (column < 0 || !options.RecognisesUnserved) return (_, _) => false;
        return (row, hasLength) => !hasLength && Note(new Condition(source.Header[column], Cells.Name(row[column]), IsNegated: false));
    }

    /// <summary>Makes the test of whether a row with no start and no length was lost or withdrawn. It counts no status.</summary>
    public Func<IRows, bool> NeverRan(TableSource source)
    {
        RowFilter? named = options.Unserved.IsEmpty ? null : new RowFilter(source, options.Unserved);
        int[] columns = [.. Enumerable.Range(0, source.Header.Length)
            .Where(column => Headings.Append("state").Any(Cells.Key(source.Header[column]).Contains))];
        bool SaysSo(string status) => SaysLost(status) || Withdrawn.Any(Cells.Key(status).Contains)
            || (options[Role.Wait] is not null && Left.Contains(Cells.Key(status)));
        return row => (named is not null && named.Rejects(row) is null) || Array.Exists(columns, column => SaysSo(row[column]));
    }

    /// <summary>What to try if many rows without a length share a status that was not understood; null if none do.</summary>
    public string? Advice(int rows) => HasInferred ? null :
        statuses.Where(pair => !SaysLost(pair.Key.Value) && !Cells.IsMissing(pair.Key.Value) && pair.Value >= 0.05 * rows)
            .OrderByDescending(pair => pair.Value).ThenBy(pair => $"{pair.Key}")
            .Select(pair => $"Of the rows without a length, {Words.Number(pair.Value)} have {Words.Quote($"{pair.Key}")}. If they are " +
                $"requests that were not served, they are demand: give {options.Spell("unserved", Shell.Quote($"{pair.Key}"))}.")
            .FirstOrDefault();

    private static bool SaysLost(string status) => Cells.Key(status) is var key
        && (Phrases.Any(key.Contains) || (key is ['n', 'o', ..] && key.EndsWith("available", StringComparison.Ordinal)));

    private bool Note(Condition status)
    {
        if (statuses.Count < MostStatuses || statuses.ContainsKey(status)) statuses[status] = statuses.GetValueOrDefault(status) + 1;
        return SaysLost(status.Value);
    }
}
