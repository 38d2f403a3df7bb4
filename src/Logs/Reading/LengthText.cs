using System.Globalization;

namespace Rotable.Logs;

/// <summary>A length of time as an option gives it: <c>8h</c>, <c>1.5 days</c>, or a number whose unit is settled later.</summary>
internal sealed record LengthText(double Amount, TimeUnit? Unit)
{
    public static LengthText? Parse(string text)
    {
        string number = string.Concat(text.TakeWhile(letter => char.IsAsciiDigit(letter) || letter == '.')), word = text[number.Length..];
        TimeUnit? unit = TimeUnit.Parse(word);
        bool isAmount = double.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double amount);
        return isAmount && amount > 0 && (unit is not null || word.Length == 0) ? new LengthText(amount, unit) : null;
    }

    public long Ticks(Func<TimeUnit> otherwise) =>
        (long)Math.Clamp(Math.Round(Amount * (Unit ?? otherwise()).Ticks), 1, LogRepair.LongestLength);
}
