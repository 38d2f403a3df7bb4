namespace Rotable.Logs;

/// <summary>The words in written dates. The tool runs without the system's locale data, so they are listed here.</summary>
internal static class CalendarWords
{
    // English, German, French, Spanish, Portuguese, Italian and Dutch.
    private static readonly string[] Months =
    [
        "january januar janvier enero janeiro gennaio januari jänner",
        "february februar février febrero fevereiro febbraio februari",
        "march märz mrz mars marzo março maart mrt",
        "april avril abril aprile",
        "may mai mayo maio maggio mei",
        "june juni juin junio junho giugno",
        "july juli juillet julio julho luglio",
        "august août agosto augustus",
        "september septembre septiembre setembro settembre",
        "october oktober octobre octubre outubro ottobre",
        "november novembre noviembre novembro",
        "december dezember décembre diciembre dezembro dicembre",
    ];

    private static readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> MonthByWord = Months
        .SelectMany(names => names.Split(' ')).SelectMany(Shortenings)
        .Distinct()
        .ToDictionary(word => word, MonthStartingWith, StringComparer.OrdinalIgnoreCase)
        .GetAlternateLookup<ReadOnlySpan<char>>();

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Fillers =
        ("monday tuesday wednesday thursday friday saturday sunday montag dienstag mittwoch donnerstag freitag samstag sonntag " +
        "lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miércoles jueves viernes sábado domingo segunda terça " +
        "quarta quinta sexta feira lunedì martedì mercoledì giovedì venerdì sabato domenica maandag dinsdag woensdag donderdag " +
        "vrijdag zaterdag zondag")
        .Split(' ').SelectMany(Shortenings).Concat("st nd rd th of de er mo di mi do fr sa so 年 月 년 월".Split(' '))
        .ToHashSet(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The month from 1 that the word names or shortens; 0 if none.</summary>
    public static int Month(ReadOnlySpan<char> word) => MonthByWord.TryGetValue(word, out int month) ? month : 0;

    /// <summary>Whether the word adds nothing to a date, as a weekday or the "th" of "4th".</summary>
    public static bool IsFiller(ReadOnlySpan<char> word) => Fillers.Contains(word);

    private static IEnumerable<string> Shortenings(string name) => Enumerable.Range(3, name.Length - 2).Select(length => name[..length]);

    private static int MonthStartingWith(string word) =>
        Months.Index().Where(month => $" {month.Item}".Contains($" {word}", StringComparison.Ordinal)).ToList() is [var only]
            ? only.Index + 1
            : 0;
}
