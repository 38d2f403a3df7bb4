using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Finds the rows of a table of demand that only add up others: by their label, or by their figures.</summary>
internal static class TotalRows
{
    // Over fewer periods one part may equal the sum of the others by chance.
    private const int LeastPeriods = 4;

    /// <summary>The item whose quantity is that of two or more others together in every period; null if none is.</summary>
    /// <param name="entries">The quantities, which are enumerated once, and again if an item has half of all.</param>
    public static string? SumOfOthers<TPeriod>(IEnumerable<(string Item, TPeriod Period, double Quantity)> entries)
        where TPeriod : notnull
    {
        entries = entries.Where(entry => entry.Quantity > 0);
        Dictionary<string, double> byItem = [];
        foreach ((string item, _, double quantity) in entries)
        {
            byItem[item] = byItem.GetValueOrDefault(item) + quantity;
            if (byItem.Count > LogLimits.Names) return null;
        }

        if (byItem.Count < 3) return null;
        (string largest, double total) = byItem.MaxBy(item => item.Value);
        if (!AreEqual(2 * total, byItem.Values.Sum())) return null;
        (double Own, double Others)[] periods = [.. entries.AggregateBy(entry => entry.Period, (Own: 0.0, Others: 0.0),
            (sum, entry) => entry.Item == largest ? (sum.Own + entry.Quantity, sum.Others) : (sum.Own, sum.Others + entry.Quantity))
            .Select(period => period.Value)];
        bool areEnough = periods.Length >= LeastPeriods || TotalText.IsMentioned(largest);
        return areEnough && Array.TrueForAll(periods, period => AreEqual(period.Own, period.Others)) ? largest : null;
    }

    /// <summary>The rows of a wide table without those that have "total" in their label and add up the rows since the last such.</summary>
    public static IEnumerable<T> WithoutSubtotals<T>(IEnumerable<T> rows, Func<T, string> label, Func<T, double[]> quantities)
    {
        List<double[]> group = [];
        foreach (T row in rows)
        {
            double[] own = [.. quantities(row).Select(quantity => double.IsNaN(quantity) ? 0 : quantity)];
            if (group.Count > 0 && TotalText.IsMentioned(label(row))
                && own.Index().All(cell => AreEqual(cell.Item, group.Sum(other => other[cell.Index]))))
            {
                group.Clear();
                continue;
            }

            group.Add(own);
            yield return row;
        }
    }

    private static bool AreEqual(double one, double other) => Math.Abs(one - other) <= 1e-9 * Math.Max(one, other);

    public static string Warning(string item) =>
        $"{(item.Length == 0 ? "The item with no name" : Words.Quote(item))} equals the sum of the other items in every period, and is " +
        "left out as their total. If it is an item, fit it alone.";

    /// <summary>The test of a row in a log with a row for each demand; null if it has no totals.</summary>
    public static Func<IRows, Skip?>? InLog(ColumnChoice choice, LogOptions options)
    {
        TableSource source = choice.Source;
        int? items = choice[Role.Item]?[0] ?? new CommonHeadings(source, LogKind.Inventory).Find(Role.Item)?[0];
        IEnumerable<int> others = Enumerable.Range(0, source.Header.Length).Except(choice[Role.Start]!)
            .Where(column => source.Layout.Sample.Any(cells => column < cells.Length && TotalText.Is(cells[column])));

        (int Column, HashSet<string> Labels)[] found = [.. others.Concat(items is { } known ? [known] : []).Distinct()
            .Select(column => (Column: column, Labels: Labels(choice, options, column, column == items)))
            .Where(each => each.Labels.Count > 0)];
        return found.Length == 0 ? null : row => found.Any(each => each.Labels.Contains(row[each.Column])) ? Skip.Total : null;
    }

    // "Total" among the items is a total. Among suppliers or sites it is one only if the figures bear it out.
    private static HashSet<string> Labels(ColumnChoice choice, LogOptions options, int column, bool areItems)
    {
        HashSet<string> seen = [], totals = [];
        IEnumerable<(string, string, double)> Entries()
        {
            MomentText start = choice.Reader(choice[Role.Start]!);
            int[] quantities = choice[Role.Quantity] ?? [];
            var numbers = new NumberReader(choice.Source, quantities, RowValues.NumberRemedy(options), options.DecimalMark);
            using IRows row = choice.Source.Open();
            while (row.Read())
            {
                string label = row[column];
                if (label.Length > LogLimits.NameCharacters || start.Parse(row) is null) continue;
                if (seen.Add(label) && areItems && TotalText.Is(label)) totals.Add(label);
                if (totals.Contains(label)) continue;
                yield return (label, start.Text(row), quantities.Sum(at => numbers.Read(row[at], row.Line) ?? 0));
            }
        }

        string? sum = SumOfOthers(Entries());
        if (totals.Count == seen.Count) return [];
        if (sum is not null && (areItems || TotalText.Is(sum))) totals.Add(sum);

        // Whoever asks for the totals gets them.
        totals.RemoveWhere(label => options.Where.Any(one => !one.IsNegated && Cells.Key(one.Value) == Cells.Key(label)));
        if (sum is not null && totals.Contains(sum) && !TotalText.Is(sum)) choice.Notes.Add(Warning(sum));
        return totals;
    }
}
