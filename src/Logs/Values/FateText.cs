namespace Rotable.Logs;

/// <summary>Reads what became of a booking, in the languages of <see cref="HeadingWords"/>.</summary>
internal static class FateText
{
    private static readonly string[] CancelStems = HeadingWords.Split(
        "cancel storn annul anulad abgesagt avbok avbestil afbestil aflyst peruttu peruutettu anulowan");

    private static readonly string[] CancelWords = HeadingWords.Split("cancelled canceled cancel cancellation storniert storno " +
        "stornierung abgesagt annulliert annule annulee annulation cancelado cancelada anulado anulada annullato annullata cancellato " +
        "cancellata geannuleerd avbokad avbestilt afbestilt aflyst annulleret kansellert peruttu peruutettu anulowana anulowane anulowany");

    private static readonly string[] NoShows = HeadingWords.Split("noshow didnotshow didnotattend nichterschienen nichtangereist " +
        "nonpresent nopresent nosepresento naocompareceu nietverschenen nietopgedaagd uteblev");

    /// <summary>From a cell of a column that is known to tell of cancellations.</summary>
    public static Fate Of(string cell)
    {
        string key = Cells.Key(cell);
        if (NoShows.Any(key.Contains)) return Fate.NoShow;
        bool isDenied = key is ['n', 'o' or 'i' or 'a', ..] or ['u', 'n', ..];
        return IsMark(cell) || (!isDenied && (CancelStems.Any(key.Contains) || CancelWords.Contains(key))) ? Fate.Cancelled : Fate.Served;
    }

    /// <summary>Whether a cell says in so many words that a booking was not kept, as "Cancellara Road" does not.</summary>
    public static bool SaysNotKept(string cell) => Of(cell) switch
    {
        Fate.NoShow => true,
        Fate.Cancelled => TimeUnit.WordsOf(cell).Any(CancelWords.Contains) || CancelWords.Contains(Cells.Key(cell)),
        _ => false,
    };

    /// <summary>Whether it is a yes, a number but 0 or a date, which mean a cancellation only under a heading that says so.</summary>
    public static bool IsMark(string cell) =>
        Cells.Key(cell) is "true" or "t" or "yes" or "y" or "x" or "ja" or "oui" or "si" or "sim" or "wahr" or "vrai"
        || NumberText.Parse(cell) is { Value: not 0 } || DateText.Parse(cell) is not null;
}
