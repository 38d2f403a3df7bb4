namespace Rotable.Logs;

/// <summary>Finds the column that tells of cancellations by its words, where its heading does not.</summary>
internal static class StatusColumn
{
    private const int MostStatuses = 30, MostElsewhere = 8;

    private static readonly string[] Headings =
        HeadingWords.Split("status state outcome result zustand statut etat estado situacao stato staat tila stan");

    // "Free cancellation" is a term of the booking, and a payment may be cancelled though the guest came.
    private static readonly string[] OtherMatters = HeadingWords.Split(
        "policy terms rate plan tariff previous last payment invoice refund insurance note notes comment comments remarks");

    /// <summary>The column, and the first of its values that says so; null if there is none.</summary>
    /// <param name="sample">The first rows.</param>
    /// <param name="taken">Columns that play other roles.</param>
    public static (int Column, string Example)? Find(ColumnSample sample, IEnumerable<int> taken)
    {
        bool IsHeadedSo(int column) => sample.Headings[column] is var heading
            && (heading.Has(Headings) || heading.Key.EndsWith("status", StringComparison.Ordinal));

        foreach (int column in sample.All.Except(taken).OrderByDescending(IsHeadedSo))
        {
            if (sample[column] is not (Holding.Text or Holding.Nothing) || sample.Headings[column].Has(OtherMatters)) continue;
            string[] values = IsHeadedSo(column) ? AllValues(sample.Source, column) : [.. sample.Filled(column).Distinct()];
            if (!IsHeadedSo(column) && (values.Length > MostElsewhere || values.Any(IsTerm))) continue;
            if (!values.Any(FateText.IsMark) && Array.Find(values, FateText.SaysNotKept) is { } example) return (column, example);
        }

        return null;
    }

    private static bool IsTerm(string value) => TimeUnit.WordsOf(value) is [_, _, ..] words && words.Contains("cancellation");

    // A log that is sorted by status has no cancellation among its first rows.
    private static string[] AllValues(TableSource source, int column)
    {
        HashSet<string> values = [];
        using IRows rows = source.Open();
        while (values.Count < MostStatuses && rows.Read())
        {
            string cell = rows[column];
            if (cell.Length <= LogLimits.NameCharacters && values.Add(cell) && FateText.SaysNotKept(cell)) break;
        }

        return [.. values];
    }
}
