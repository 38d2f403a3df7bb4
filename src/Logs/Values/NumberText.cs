using System.Globalization;

namespace Rotable.Logs;

/// <summary>A number as people write it: with a decimal point or comma, thousands set apart, a currency sign or a percent sign.</summary>
/// <param name="Value">The number, if a lone mark before three digits is a decimal mark.</param>
/// <param name="Mark">The decimal mark that the text shows or implies; 0 if it tells nothing.</param>
/// <param name="IsAmbiguous">Whether <paramref name="Mark"/> could as well set thousands apart, as in 1,234.</param>
internal readonly record struct NumberText(double Value, char Mark = '\0', bool IsAmbiguous = false)
{
    private const int Longest = 64;

    public static NumberText? Parse(ReadOnlySpan<char> text)
    {
        if (text.Length is 0 or > Longest) return null;
        if (Plain(text) is { } plain) return plain;

        double scale = 1;
        if (text is ['=', '"', .. var formula, '"']) text = formula;
        if (text is ['(', .. var debit, ')']) { text = debit; scale = -1; }
        if (text is [.. var share, '%']) { text = share; scale /= 100; }
        text = Bare(text);
        if (text is ['-' or '−' or '+', ..]) { scale *= text[0] == '+' ? 1 : -1; text = Bare(text[1..]); }
        if (text is not [(>= '0' and <= '9') or '.' or ',', ..]) return null;

        int last = text.LastIndexOfAny('.', ',');
        bool repeats = last >= 0 && text.Count(text[last]) > 1;
        char mark = last < 0 ? '\0' : repeats ? Other(text[last]) : text[last];
        Span<char> digits = stackalloc char[Longest];
        int count = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == mark) digits[count++] = '.';
            else if (!IsGrouping(text[i])) digits[count++] = text[i];
            else if (count == 0 || digits[0] == '0' || (!repeats && last >= 0 && i > last) || DigitsAt(text, i + 1) != 3) return null;
        }

        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (!double.TryParse(digits[..count], Style, CultureInfo.InvariantCulture, out double value) || !double.IsFinite(value))
            return null;
        return new NumberText(value * scale, mark, count == text.Length && IsOpen(text, last) && DigitsAt(text, last + 1) == 3);
    }

    public static char Other(char mark) => mark == '.' ? ',' : '.';

    // Up to 15 digits and a power of ten are exact, so their quotient is the correctly rounded number.
    private static NumberText? Plain(ReadOnlySpan<char> text)
    {
        if (text.Length > 15 || !char.IsAsciiDigit(text[0])) return null;
        long whole = 0, divisor = 1;
        int mark = -1;
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsAsciiDigit(text[i])) (whole, divisor) = ((10 * whole) + text[i] - '0', mark < 0 ? 1 : 10 * divisor);
            else if (text[i] is '.' or ',' && mark < 0) mark = i;
            else return null;
        }

        return mark < 0 ? new NumberText(whole) : new NumberText((double)whole / divisor, text[mark], IsOpen(text, mark));
    }

    private static bool IsOpen(ReadOnlySpan<char> text, int mark) => mark is >= 1 and <= 3 && text.Length - mark == 4 && text[0] != '0';

    private static bool IsGrouping(char letter) => letter is '.' or ',' or ' ' or '\'' or '’' or '\u00A0' or '\u202F' or '\u2009';

    private static int DigitsAt(ReadOnlySpan<char> text, int start) =>
        text[start..].IndexOfAnyExceptInRange('0', '9') is >= 0 and var count ? count : text.Length - start;

    private static ReadOnlySpan<char> Bare(ReadOnlySpan<char> text)
    {
        static bool IsDressing(char letter) =>
            char.IsWhiteSpace(letter) || letter == '\'' || char.GetUnicodeCategory(letter) == UnicodeCategory.CurrencySymbol;

        while (text.Length > 0 && IsDressing(text[0])) text = text[1..];
        while (text.Length > 0 && IsDressing(text[^1])) text = text[..^1];
        return text;
    }
}
