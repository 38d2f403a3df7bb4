using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Looks among the columns that play no role for one that would change the demand, and says what it made of them.</summary>
internal sealed class LeftOverColumns(ColumnChoice choice, ColumnSample sample, LogOptions options)
{
    /// <summary>The column that tells of cancellations.</summary>
    public int? Status()
    {
        // Whoever asks for the cancelled rows wants them counted.
        IEnumerable<Condition> asked = options.Where.Where(one => !one.IsNegated && FateText.SaysNotKept(one.Value));
        if (StatusColumn.Find(sample, Taken(asked)) is not var (column, example)) return null;
        string rows = $"Rows with a status such as {Words.Quote(example)} under {Name(column)}";
        bool areJobs = JobSteps.IsLogOfJobs(sample.Source);
        choice.Assumptions.Add(areJobs
            ? $"{rows} count as uses if they ran, since a job holds its units until it is cancelled."
            : $"{rows} are taken as never used; {options.Spell("cancelled", LogOptions.None)} counts them as uses.");
        return areJobs ? null : column;
    }

    /// <summary>The column of an inventory's quantities.</summary>
    public int? Quantity()
    {
        int[] items = new CommonHeadings(sample, options.Kind).Find(Role.Item) ?? [];
        var quantities = new QuantityColumn(sample, Taken(options.Where).Concat(items));
        if (quantities.Find() is not { } column)
        {
            if (quantities.Warning(options) is { } warning) choice.Notes.Add(warning);
            return null;
        }

        choice.Assumptions.Add($"{Name(column)} is the only column that looks like a quantity; " +
            $"{options.Spell("quantity", LogOptions.None)} counts each row as 1.");
        return column;
    }

    private IEnumerable<int> Taken(IEnumerable<Condition> conditions) =>
        choice.Roles.SelectMany(role => choice[role]!).Concat(conditions.Select(one => sample.Source.Find(one.Column)).OfType<int>());

    private string Name(int column) => Words.Quote(choice.Heading([column]));
}
