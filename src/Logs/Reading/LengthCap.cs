using System.Globalization;

namespace Rotable.Logs;

/// <summary>A cap on lengths as it is typed: ticks, as for <c>8h</c> or <c>2:30:00</c>, or a number whose unit is settled later.</summary>
internal sealed record LengthCap(double Amount, bool IsTicks)
{
    public static LengthCap? Parse(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double amount)
            ? amount > 0 ? new LengthCap(amount, IsTicks: false) : null
            : !LengthCell.NeedsUnit(text) && LengthCell.Parse(text, null) is > 0 and var ticks ? new LengthCap(ticks, IsTicks: true) : null;

    public long Ticks(Func<TimeUnit> unit) => (long)Math.Clamp(Math.Round(IsTicks ? Amount : Amount * unit().Ticks), 1, LengthCell.Longest);
}
