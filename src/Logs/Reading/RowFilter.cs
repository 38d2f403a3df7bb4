using Rotable.Models;

namespace Rotable.Logs;

/// <summary>COLUMN=VALUE or COLUMN!=VALUE.</summary>
internal sealed record Condition(string Column, string Value, bool IsNegated)
{
    public static Condition? Parse(string text) =>
        text.Split('=', 2) is [var column, var value] && column.TrimEnd('!').Trim() is [_, ..] name
        ? new Condition(name, value.Trim(), column.EndsWith('!'))
        : null;

    public override string ToString() => $"{Column}{(IsNegated ? "!=" : "=")}{Value}";
}

/// <summary>Keeps the rows that have, in each column named, one of the values wanted and none of those unwanted.</summary>
internal sealed class RowFilter(TableSource source, IEnumerable<Condition> conditions)
{
    private const int MostRemembered = 10_000;

    private readonly Test[] tests = [.. conditions.GroupBy(condition => source.Require(condition.Column))
        .Select(same => new Test(same.Key, [.. same], []))];

    private readonly Func<IRows, bool>? isStep = JobSteps.Of(source);

    /// <summary>A further test of the rows that meet the conditions.</summary>
    public Func<IRows, Skip?>? Further { get; set; }

    /// <summary>Why the row is not wanted; null if it is.</summary>
    public Skip? Rejects(IRows row) => isStep?.Invoke(row) == true ? Skip.JobStep : Keeps(row) ? Further?.Invoke(row) : Skip.Filtered;

    private bool Keeps(IRows row)
    {
        foreach ((int column, Condition[] wanted, Dictionary<string, bool> seen) in tests)
        {
            string cell = row[column];
            if (!seen.TryGetValue(cell, out bool passes))
            {
                passes = Passes(cell, wanted);
                if (seen.Count < MostRemembered && cell.Length <= LogLimits.NameCharacters) seen[cell] = passes;
            }

            if (!passes) return false;
        }

        return true;
    }

    /// <summary>The values met that differ from a wanted one in punctuation only, and were not kept.</summary>
    public IEnumerable<string> NearMisses => tests.SelectMany(test => test.Seen
        .Where(seen => !seen.Value && test.Wanted.Any(one => !one.IsNegated && Cells.Key(one.Value) == Cells.Key(seen.Key)))
        .Select(seen => seen.Key));

    /// <summary>After no row was kept: the condition that nothing met, with the values that were there.</summary>
    public string WhyNone()
    {
        Test test = Array.Find(tests, test => !test.Seen.ContainsValue(true)) ?? tests[^1];
        return $"no row {(test == tests[0] ? "" : "that meets the earlier conditions ")}has " +
            $"{Words.List(test.Wanted.Select(one => Words.Quote($"{one}")), "or")}; " +
            $"the values there are {Words.List(test.Seen.Keys.Order(StringComparer.Ordinal).Select(Words.Quote), most: 15)}";
    }

    private static bool Passes(string cell, Condition[] wanted) =>
        !wanted.Any(one => one.IsNegated && Same(cell, one.Value))
        && (wanted.All(one => one.IsNegated) || wanted.Any(one => !one.IsNegated && Same(cell, one.Value)));

    // A spreadsheet may have made 0 into 0.00 or FALSE. Long numbers are identifiers, which rounding must not confuse.
    private static bool Same(string cell, string value) =>
        Cells.Name(cell).Equals(Cells.Name(value), StringComparison.OrdinalIgnoreCase)
            || (AsNumber(cell) is > -1e15 and < 1e15 and var number && number == AsNumber(value));

    private static double? AsNumber(string text) => bool.TryParse(text, out bool flag) ? (flag ? 1 : 0) : NumberText.Parse(text)?.Value;

    private sealed record Test(int Column, Condition[] Wanted, Dictionary<string, bool> Seen);
}
