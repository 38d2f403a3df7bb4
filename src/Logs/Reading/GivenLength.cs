using System.Globalization;

namespace Rotable.Logs;

/// <summary>A length as it is typed: ticks, as for <c>8h</c> or <c>2:30:00</c>, or a number whose unit is settled later.</summary>
internal sealed record GivenLength(double Amount, bool IsTicks)
{
    public const string Form = "a length above 0, such as 90, 20s, 8h or '2 days'";

    public static GivenLength? Parse(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double amount)
            ? amount > 0 ? new GivenLength(amount, IsTicks: false) : null
            : !LengthCell.NeedsUnit(text) && LengthCell.Parse(text, null) is > 0 and var ticks ? new(ticks, IsTicks: true) : null;

    public long Ticks(Func<TimeUnit> unit) => (long)Math.Clamp(Math.Round(IsTicks ? Amount : Amount * unit().Ticks), 1, LengthCell.Longest);
}
