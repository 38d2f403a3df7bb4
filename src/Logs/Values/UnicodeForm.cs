using System.Text;

namespace Rotable.Logs;

/// <summary>
/// Composes letters and their accents, as Unicode's form C does (UAX #15). <see cref="string.Normalize()"/> changes nothing in a
/// process that runs without the system's locale data, as the tool does.
/// </summary>
internal static class UnicodeForm
{
    // Hangul syllables are numbered by their first consonant, their vowel and their last consonant, if any.
    private const int FirstSyllable = 0xAC00, FirstLead = 0x1100, FirstVowel = 0x1161, NoTail = 0x11A7;
    private const int Leads = 19, Vowels = 21, Tails = 28;

    public static string Compose(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange('\0', '\u02FF')) return text;
        var result = new StringBuilder(text.Length);
        (int starter, int lastClass) = (-1, -1);
        foreach (char letter in Decompose(text))
        {
            int ownClass = Class(letter);
            if (starter >= 0 && lastClass < ownClass && Join(result[starter], letter) is { } joined)
            {
                result[starter] = joined;
                continue;
            }

            (starter, lastClass) = ownClass == 0 ? (result.Length, -1) : (starter, ownClass);
            result.Append(letter);
        }

        return result.ToString();
    }

    /// <summary>The composed text with each Latin, Greek or Cyrillic letter in place of its accented forms.</summary>
    public static string WithoutAccents(string text) =>
        Ascii.IsValid(text) ? text : Compose(string.Concat(Decompose(text).Where(letter => letter is < '\u0300' or > '\u036F')));

    private static int Class(char letter) => Tables.Classes.GetValueOrDefault(letter);

    // The marks on one letter are put in the order of their classes. Unicode allows 30 of them in a stream.
    private static List<char> Decompose(string text)
    {
        List<char> letters = new(text.Length);
        void Add(char letter)
        {
            if (Tables.Parts.TryGetValue(letter, out (char Letter, char Mark) parts))
            {
                Add(parts.Letter);
                Add(parts.Mark);
                return;
            }

            int at = letters.Count, ownClass = Class(letter);
            while (ownClass > 0 && at > Math.Max(0, letters.Count - 30) && Class(letters[at - 1]) > ownClass) at--;
            letters.Insert(at, letter);
        }

        foreach (char letter in text) Add(letter);
        return letters;
    }

    private static char? Join(char first, char second)
    {
        int lead = first - FirstLead, vowel = second - FirstVowel, syllable = first - FirstSyllable, tail = second - NoTail;
        if (lead is >= 0 and < Leads && vowel is >= 0 and < Vowels) return (char)(FirstSyllable + (((lead * Vowels) + vowel) * Tails));
        if (syllable is >= 0 and < Leads * Vowels * Tails && syllable % Tails == 0 && tail is > 0 and < Tails) return (char)(first + tail);
        return Tables.Wholes.TryGetValue((first, second), out char whole) ? whole : null;
    }

    // Built on first use, which plain names never come to.
    private static class Tables
    {
        public static readonly Dictionary<char, int> Classes = Compositions.ByMark.ToDictionary(row => row.Mark, row => row.Class);

        public static readonly Dictionary<char, (char Letter, char Mark)> Parts = Compositions.ByMark
            .SelectMany(row => row.Pairs.Chunk(2), (row, pair) => (Whole: pair[1], Parts: (pair[0], row.Mark))).ToDictionary();

        public static readonly Dictionary<(char, char), char> Wholes = Parts.ToDictionary(pair => pair.Value, pair => pair.Key);
    }
}
