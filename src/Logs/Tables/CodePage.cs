using System.Buffers;
using System.Text;
using UtfUnknown;

namespace Rotable.Logs;

/// <summary>Finds the encoding of a text: by a name, by its first bytes, or by a guess from its words.</summary>
internal static class CodePage
{
    private const int Western = 1252, MostWordBytes = 1 << 16, LongestWord = 200;

    // The letters beyond ASCII of French, German, Spanish, Portuguese, Italian, Danish and Norwegian, Swedish and Finnish, and Dutch.
    private static readonly string[] WesternAlphabets =
        ["àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíñóúüªº", "àáâãçéêíóôõúªº", "àèéìòù", "æøåé", "åäöé", "éèëïöü"];

    // Latin letters with accents: DOS, Windows, Mac and ISO 8859.
    private static readonly int[] LatinPages =
        [437, 850, 852, 858, 865, 1250, 1252, 1254, 1257, 1258, 10000, 10029, 28591, 28592, 28593, 28594, 28599, 28603, 28605];

    static CodePage() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding Windows1252 => Encoding.GetEncoding(Western);

    /// <summary>The encoding with a name such as windows-1250, cp949, latin1 or 932; null if there is none.</summary>
    public static Encoding? Named(string name)
    {
        string key = Cells.Key(name), digits = key.StartsWith("iso", StringComparison.Ordinal) ? "" : key.TrimStart([.. "cpwindowsmb"]);
        try
        {
            return key switch
            {
                "utf8" or "utf8sig" => Encoding.UTF8,
                "utf16" or "utf16le" => Encoding.Unicode,
                "latin1" => Windows1252,
                "macroman" => Encoding.GetEncoding(10000),
                _ => int.TryParse(digits, out int number) && number > 3 ? Encoding.GetEncoding(number) : Encoding.GetEncoding(name.Trim()),
            };
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>The form of Unicode that the first bytes prove, by a mark or by their zeros; null if they prove none.</summary>
    public static Encoding? Shown(ReadOnlySpan<byte> head)
    {
        foreach (Encoding marked in (Encoding[])[Encoding.UTF8, Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode])
        {
            if (head.StartsWith(marked.Preamble)) return marked;
        }

        // In UTF-16, every digit and delimiter has a zero byte on the same side.
        Span<int> zeros = [0, 0];
        for (int i = 0; i < head.Length; i++) zeros[i % 2] += head[i] == 0 ? 1 : 0;
        return zeros[1] > head.Length / 8 ? Encoding.Unicode : zeros[0] > head.Length / 8 ? Encoding.BigEndianUnicode : null;
    }

    /// <summary>UTF-8 if most of what is not ASCII is valid as that, and otherwise the likeliest code page.</summary>
    public static Encoding Guess(Stream stream)
    {
        byte[] words = Encoding.Latin1.GetBytes(string.Join(' ', WordsBeyondAscii(stream)));
        int valid = 0, invalid = 0;
        for (int at = 0, length; at < words.Length; at += length)
        {
            if (Rune.DecodeFromUtf8(words.AsSpan(at), out _, out length) != OperationStatus.Done) invalid += length;
            else if (length > 1) valid += length;
        }

        return valid >= 2 * invalid ? Encoding.UTF8 : Legacy(words);
    }

    public static string Say(Encoding encoding) => encoding.CodePage switch
    {
        >= 1250 and <= 1258 => $"Windows-{encoding.CodePage}",
        < 1000 => $"CP{encoding.CodePage}",
        _ => encoding.WebName.ToUpperInvariant(),
    };

    // The detector goes by the frequencies of letters, which a few names do not show; so a text that one Western language can spell
    // is taken as that, and one whose accents stand alone among ASCII letters is in a Latin alphabet.
    private static Encoding Legacy(byte[] words)
    {
        int beyond = words.Count(part => part > 127),
            inRuns = words.Zip(words.Skip(1)).Count(pair => pair.First > 127 && pair.Second > 127);
        bool isLatin = 3 * inRuns < beyond;
        if (isLatin && IsWestern(Windows1252.GetString(words).ToLowerInvariant())) return Windows1252;

        int page = (CharsetDetector.DetectFromBytes(words).Details ?? []).Where(guess => guess.Confidence >= (isLatin ? 0.6 : 0.3))
            .Select(guess => guess.Encoding?.CodePage ?? Western)
            .FirstOrDefault(page => page != Encoding.UTF8.CodePage && (!isLatin || LatinPages.Contains(page)), Western);

        // Windows writes supersets of the standard pages.
        return Encoding.GetEncoding(page switch { 28591 or 28605 => Western, 28599 => 1254, 51949 => 949, _ => page });
    }

    // French has its ligature before u, i and l only; the same byte is a common Polish letter.
    private static bool IsWestern(string text)
    {
        char[] letters = [.. text.Where(letter => letter > 127 && !"€£°’–\u00A0".Contains(letter))];
        return WesternAlphabets.Any(alphabet => letters.All(alphabet.Contains))
            && text.Split('œ').Skip(1).All(rest => rest is ['u' or 'i' or 'l', ..]);
    }

    // Each word once, a character for each byte. No code page has a byte below '0' within a letter.
    private static HashSet<string> WordsBeyondAscii(Stream stream)
    {
        HashSet<string> words = [];
        byte[] buffer = new byte[1 << 16];
        for (int size = 0, read; size < MostWordBytes && (read = stream.ReadAtLeast(buffer, buffer.Length, false)) > 0;)
        {
            ReadOnlySpan<byte> rest = buffer.AsSpan(0, read);
            while (rest.IndexOfAnyExceptInRange((byte)0, (byte)127) is >= 0 and var at)
            {
                int start = rest[..at].LastIndexOfAnyInRange((byte)0, (byte)'/') + 1;
                int end = rest[at..].IndexOfAnyInRange((byte)0, (byte)'/') is >= 0 and var gap ? at + gap : rest.Length;
                ReadOnlySpan<byte> word = rest[Math.Max(start, at - LongestWord)..end];

                // The edge of the buffer may cut a letter in two.
                bool isCut = (end == rest.Length && read == buffer.Length) || (start == 0 && rest.Length == read && size > 0);
                if (!isCut && words.Add(Encoding.Latin1.GetString(word))) size += word.Length;
                rest = rest[end..];
            }
        }

        return words;
    }
}
