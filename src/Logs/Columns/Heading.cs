using System.Text.RegularExpressions;

namespace Rotable.Logs;

/// <summary>A column's heading, as it is compared with <see cref="HeadingWords"/>.</summary>
internal sealed partial class Heading
{
    public Heading(string text)
    {
        bool isTooLong = text.Length > 60;
        string bare = isTooLong ? "" : Brackets().Replace(text, "");
        (Key, Words) = (Aside().Replace(Cells.Key(bare), ""), TimeUnit.WordsOf(bare));
        Unit = isTooLong ? null : TimeUnit.InHeading(text);
        CountsTime = Unit is not null && TimeUnit.WordsOf(text) is [.., var last] && TimeUnit.InAnyLanguage(last) is not null
            && last is not ("second" or "minute" or "hour" or "day" or "week" or "month" or "d" or "h" or "hr" or [.., 'l', 'y'])
            && !Has(["per", "rate", "price", "age", "since"]);
    }

    /// <summary>The letters and digits, without what stands in brackets or names the zone.</summary>
    public string Key { get; }

    public string[] Words { get; }

    public TimeUnit? Unit { get; }

    /// <summary>Whether it ends in a unit as a length's heading does: "trip_seconds" or "Use (min)", but not "start_hour".</summary>
    public bool CountsTime { get; }

    /// <summary>Whether it says only that the column holds a date or a time.</summary>
    public bool IsPlainMoment => PlainMoment().IsMatch(Key);

    /// <summary>Whether it speaks of something beside the use, or of a plan for it.</summary>
    public bool IsAside => Has(HeadingWords.Waits) || Has(HeadingWords.Plans);

    public bool Has(string[] words) => Words.Any(words.Contains);

    /// <summary>Whether it is the stem and words for a date or time only, as "Date de début" is for "debut".</summary>
    public bool Is(string stem) => Before(stem) == "";

    /// <summary>
    /// What else stands before the stem, if only words for a date or time follow it: "tpep" in "tpep_pickup_datetime". Null if the
    /// stem is not there, or only ends a word of another meaning, as "connect" does "disconnect".
    /// </summary>
    public string? Before(string stem)
    {
        for (int at = Key.IndexOf(stem, StringComparison.Ordinal); at >= 0; at = Key.IndexOf(stem, at + 1, StringComparison.Ordinal))
        {
            (string before, string after) = (Key[..at], Key[(at + stem.Length)..]);
            bool startsWord = Enumerable.Range(0, Words.Length).Any(count => Words.Take(count).Sum(word => word.Length) == at);
            if (!Filler().IsMatch(after) || (!startsWord && Negation().IsMatch(before))) continue;
            return PlainMoment().IsMatch(before) ? "" : before;
        }

        return null;
    }

    [GeneratedRegex(@"[(\[].*")]
    private static partial Regex Brackets();

    [GeneratedRegex("(utc|local|gmt)$")]
    private static partial Regex Aside();

    [GeneratedRegex("(dis|des|^de|un|week|^s|^sp)$")]
    private static partial Regex Negation();

    [GeneratedRegex($"^({HeadingWords.Moments})({HeadingWords.Moments}|{HeadingWords.Links})*$")]
    private static partial Regex PlainMoment();

    [GeneratedRegex($"^({HeadingWords.Moments}|{HeadingWords.Links})*$")]
    private static partial Regex Filler();
}
