namespace Rotable.Logs;

/// <summary>The labels that spreadsheets and reports give a row of totals, in the languages of <see cref="HeadingWords"/>.</summary>
internal static class TotalText
{
    private static readonly string[] Totals = HeadingWords.Split("total totals grandtotal subtotal sum overall summe gesamt insgesamt " +
        "gesamtergebnis gesamtsumme zwischensumme teilergebnis ergebnis totaux somme totales suma soma totale totali somma subtotale " +
        "totaal eindtotaal subtotaal totalt totalsumma totalsum summa ialt hovedtotal yhteensa razem ogolem");

    private static readonly string[] Fillers =
        HeadingWords.Split("grand sub sous general generale geral complessivo result of all items parts koncowa kaikki");

    /// <summary>Whether the label says "total" and no more.</summary>
    public static bool Is(string label) => label.Length < 40 && (Totals.Contains(Cells.Key(label))
        || (!label.Any(char.IsDigit) && TimeUnit.WordsOf(label).Except(Fillers).ToArray() is [var only] && Totals.Contains(only)));

    /// <summary>Whether it has such a word, as a subtotal's label does; but so may a product's name.</summary>
    public static bool IsMentioned(string label) => TimeUnit.WordsOf(label).Any(Totals.Contains);
}
