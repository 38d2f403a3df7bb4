using Rotable.Models;
using static Rotable.Logs.HeadingWords;

namespace Rotable.Logs;

/// <summary>Finds an inventory's quantities where no heading is known for them.</summary>
/// <param name="sample">The first rows.</param>
/// <param name="taken">Columns that play other roles, name the parts or have conditions on them.</param>
internal sealed class QuantityColumn(ColumnSample sample, IEnumerable<int> taken)
{
    private static readonly string[] Labels = Split("id no nr num number nummer numero code key ref index row line unnamed zip postcode " +
        "customer client kunde store shop site warehouse plant werk lager supplier year quarter month week weekday day hour minute " +
        "jahr monat woche kw tag stunde annee mois ano mes");

    private static readonly string[] OtherFigures = Split("price cost costs revenue profit margin discount tax eur usd gbp chf preis " +
        "kosten umsatz betrag prix montant precio importe prezzo prijs stock hand balance inventory bestand forecast lead lat lon lng");

    private readonly int[] unused = [.. sample.All.Except(taken).Where(column => sample[column] == Holding.Numbers)];

    /// <summary>The one column of numbers that can be the quantity; null if there is none, or several.</summary>
    public int? Find()
    {
        int[] possible = [.. unused.Where(MayBeQuantity)];
        if (possible.Length > 1) possible = [.. possible.Where(SpeaksOfQuantity)];
        return possible is [var only] ? only : null;
    }

    /// <summary>For a log whose rows are counted as 1 each; null if it has no other numbers.</summary>
    public string? Warning(LogOptions options)
    {
        if (unused.Length == 0) return null;
        IEnumerable<string> names = unused.OrderByDescending(MayBeQuantity).Select(column => Words.Quote(sample.Source.NameOf(column)));
        return $"Each row is counted as a demand of 1, and the numbers in {Words.List(names, most: 6)} are not used. If the log has " +
            $"quantities, name them with {options.Spell(Role.Quantity)}; if not, give {options.Spell("quantity", LogOptions.None)}.";
    }

    private bool SpeaksOfQuantity(int column) => sample.Headings[column] is var heading
        && (heading.Has(Quantities) || heading.Key.EndsWith("menge", StringComparison.Ordinal));

    private bool MayBeQuantity(int column)
    {
        Heading heading = sample.Headings[column];
        bool isLabel = heading.Has(Labels) || heading.Key.EndsWith("nummer", StringComparison.Ordinal) || heading.Key is [.., 'n', 'r'];
        if (heading.Has(OtherFigures) || (isLabel && !SpeaksOfQuantity(column))) return false;

        // An amount with cents is money, and numbers that count up by one are those of the rows.
        double[] numbers = [.. sample.Filled(column).Select(cell => NumberText.Parse(cell)?.Value).OfType<double>()];
        bool isMoney = heading.Has(["amount", "total"]) && !numbers.All(double.IsInteger);
        bool countsRows = numbers.Length > 3 && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second == pair.First + 1);
        return !isMoney && !countsRows && numbers.Count(number => number < 0) <= 0.2 * numbers.Length;
    }
}
