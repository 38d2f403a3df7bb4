using System.Globalization;
using Rotable.Models;

namespace Rotable.Reports;

internal sealed record Tick(double Value, string Label);

/// <summary>A linear or logarithmic scale that holds some numbers, with ticks at round values.</summary>
internal sealed class ChartAxis
{
    private readonly double from, to;
    private readonly bool isLog, isWhole;

    /// <param name="title">What the numbers are.</param>
    /// <param name="extent">The numbers.</param>
    /// <param name="log">Asks for a log scale, which it gets if the numbers allow one.</param>
    /// <param name="padding">The room left at each end, as a share of the range.</param>
    public ChartAxis(string title, Extent extent, bool log = false, double padding = 0.05)
    {
        (isLog, isWhole) = (log && extent.Spans(5), extent.AllWhole);
        Title = isLog ? $"{title} (log scale)" : title;
        (from, to) = extent.IsEmpty ? (0, 1) : (Scaled(extent.Least), Scaled(extent.Most));
        double room = extent.Varies ? padding * (to - from) : Math.Max(0.1 * Math.Abs(from), isWhole ? 1 : 1e-280);
        (from, to) = (from - room, to + room);
    }

    public string Title { get; }

    /// <summary>Whether the numbers are days since 1970.</summary>
    public bool IsDate { get; init; }

    /// <summary>Where a value lies, from 0 to 1; one outside the axis is put at its end.</summary>
    public double Position(double value) => isLog && value <= 0 ? 0 : Math.Clamp((Scaled(value) - from) / (to - from), 0, 1);

    /// <summary>As many ticks as fit side by side along a length.</summary>
    public List<Tick> TicksAlong(double length)
    {
        for (int most = 10; ; most--)
        {
            List<Tick> ticks = Ticks(most);
            bool fit = true;
            for (int i = 1; i < ticks.Count; i++)
            {
                double needed = 12 + ((Lettering.Width(ticks[i - 1].Label) + Lettering.Width(ticks[i].Label)) / 2);
                fit &= length * (Position(ticks[i].Value) - Position(ticks[i - 1].Value)) >= needed;
            }

            if (fit || most == 1) return ticks;
        }
    }

    /// <summary>Round values, with at most <paramref name="most"/> steps between them.</summary>
    public List<Tick> Ticks(int most) => IsDate && from > -7e5 && to < 2.9e6 ? DateTicks(most) : isLog ? LogTicks(most) : LinearTicks(most);

    // Hours, days or Mondays while those fit, and then the first of some months.
    private List<Tick> DateTicks(int most)
    {
        static Tick At(double day, string format) =>
            new(day, DateTime.UnixEpoch.AddDays(day).AddSeconds(1).ToString(format, CultureInfo.InvariantCulture));
        const double FirstMonday = 4;
        double rough = (to - from) / most, step = Array.Find([1 / 24.0, 0.125, 0.25, 0.5, 1, 2, 7, 14], each => each >= rough);
        List<Tick> ticks = [];
        for (double k = Math.Ceiling((from - FirstMonday) / step); step > 0 && FirstMonday + (k * step) <= to; k++)
            ticks.Add(At(FirstMonday + (k * step), step < 1 ? "d MMM HH:mm" : "d MMM yyyy"));
        int months = rough <= 183 ? Array.Find([1, 2, 3, 6], each => 30.5 * each >= rough) : 12 * (int)Math.Ceiling(rough / 366);
        for (var date = new DateTime(DateTime.UnixEpoch.AddDays(from).Year, 1, 1); step == 0; date = date.AddMonths(months))
        {
            double day = (date - DateTime.UnixEpoch).TotalDays;
            if (day > to) break;
            if (day >= from) ticks.Add(At(day, "MMM yyyy"));
            if (date.Year + (months / 12) >= 9999) break;
        }

        return ticks;
    }

    private List<Tick> LinearTicks(int most)
    {
        double rough = Math.Max((to - from) / most, isWhole ? 1 : 0), unit = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = unit * (rough <= unit ? 1 : rough <= 2 * unit ? 2 : rough <= 5 * unit ? 5 : 10);
        int decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(step) + 1e-9));
        double size = Math.Max(Math.Abs(from), Math.Abs(to));
        List<Tick> ticks = [];
        for (double k = Math.Ceiling((from / step) - 1e-9); k <= (to / step) + 1e-9; k++)
        {
            double value = (k * step) + 0.0;
            string label = size is < 1e-3 or >= 1e9 ? Scientific(value) : value.ToString($"N{decimals}", CultureInfo.InvariantCulture);
            ticks.Add(new Tick(value, label.Replace('-', '−')));
        }

        return ticks;
    }

    private List<Tick> LogTicks(int most)
    {
        int stride = (int)Math.Ceiling((to - from) / most);
        int[] multiples = 3 * (to - from) <= most ? [1, 2, 5] : 2 * (to - from) <= most ? [1, 3] : [1];
        List<Tick> ticks = [];
        for (int power = stride * (int)Math.Floor(from / stride); power <= to; power += stride)
        {
            foreach (int multiple in multiples)
            {
                double value = multiple * Math.Pow(10, power);
                if (Scaled(value) < from - 1e-9 || Scaled(value) > to + 1e-9) continue;
                ticks.Add(new Tick(value, from < -4 || to > 7 ? Scientific(value).Replace('-', '−') : Words.Number(value)));
            }
        }

        return ticks;
    }

    private static string Scientific(double value) => value == 0 ? "0" : value.ToString("0.###########e0", CultureInfo.InvariantCulture);

    private double Scaled(double value) => isLog ? Math.Log10(value) : value;
}
