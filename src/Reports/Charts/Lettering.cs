using System.Text;

namespace Rotable.Reports;

/// <summary>Measures and shortens labels without a font file, so that charts come out the same on any machine.</summary>
internal static class Lettering
{
    public const double Size = 13;

    // Helvetica's advances for U+0020 to U+007E, in hundredths of an em. Arial and Liberation Sans share them.
    private static ReadOnlySpan<byte> Advances =>
    [
        28, 28, 36, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 58, 58, 58, 56,
        102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56,
        33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
    ];

    public static double Width(string text, double size = Size)
    {
        int total = 0;
        foreach (Rune rune in SafeText.Visible(text).EnumerateRunes()) total += Advance(rune);
        return total * size / 100;
    }

    /// <summary>The width of the widest, but no more than <paramref name="most"/>.</summary>
    public static double Widest(IEnumerable<string> texts, double most)
    {
        double widest = 0;
        foreach (string text in texts) widest = Math.Max(widest, Width(text));
        return Math.Min(widest, most);
    }

    /// <summary>The text, with its middle left out if it is too wide: long names tend to differ at their ends.</summary>
    public static string Fit(string text, double room, double size = Size)
    {
        if (Width(text, size) <= room) return text;
        text = SafeText.Visible(text);
        double left = (100 * room / size) - Advance(new Rune('…'));
        int head = 0, tail = text.Length;
        for (bool front = true; head < tail; front = !front)
        {
            Rune rune = Rune.GetRuneAt(text, front ? head : tail - (char.IsLowSurrogate(text[tail - 1]) ? 2 : 1));
            if ((left -= Advance(rune)) < 0) break;
            if (front) head += rune.Utf16SequenceLength;
            else tail -= rune.Utf16SequenceLength;
        }

        return $"{text[..head]}…{text[tail..]}";
    }

    /// <summary>The text as one line or, if it is too wide, as two, broken after the space or dot that is nearest its middle.</summary>
    public static string[] Wrap(string text, double room)
    {
        if (Width(text) <= room) return [text];
        int middle = text.Length / 2;
        int before = text.LastIndexOfAny([' ', '.'], middle), after = text.IndexOfAny([' ', '.'], middle);
        int at = before < 0 || (after >= 0 && after - middle < middle - before) ? after : before;
        return at < 0 ? [text] : [text[..(at + 1)].TrimEnd(), text[(at + 1)..]];
    }

    // Other scripts are measured generously: too wide leaves a gap, too narrow an overlap.
    private static int Advance(Rune rune) => rune.Value switch
    {
        >= 0x20 and < 0x7f => Advances[rune.Value - 0x20],
        '−' => 58,
        < 0x900 => 75,
        < 0x10000 => 100,
        _ => 130,
    };
}
