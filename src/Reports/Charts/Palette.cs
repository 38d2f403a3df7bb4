using System.Globalization;

namespace Rotable.Reports;

/// <summary>Colours that colour-blind readers can tell apart. Series also differ in dashes and markers, for print in grey.</summary>
internal static class Palette
{
    public const string Ink = "#222222", Grey = "#666666", Rule = "#e4e4e4", Paper = "#ffffff";

    /// <summary>The most series that one chart tells apart.</summary>
    public const int Count = 8;

    /// <summary>The series of marks that belong to no policy, as in a key.</summary>
    public const int Neutral = -1;

    // Okabe and Ito, "Color Universal Design", with grey for their yellow, which is lost on white.
    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999"];

    private static readonly string?[] Dashes = [null, "8 4", "4 3", "10 3 3 3", "13 4", "6 6", "8 3 3 3 3 3", "3 6"];

    // Viridis, by van der Walt and Smith, at nine even steps.
    private static readonly int[] Viridis = [0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725];

    public static string Colour(int series) => series == Neutral ? Grey : Colours[series % Count];

    public static string? Dash(int series) => series == Neutral ? null : Dashes[series % Count];

    /// <summary>The colour at a position from 0 to 1 on a scale that grows steadily lighter.</summary>
    public static string Shade(double position)
    {
        double scaled = Math.Clamp(position, 0, 1) * (Viridis.Length - 1);
        int step = Math.Min((int)scaled, Viridis.Length - 2), colour = 0;
        for (int shift = 0; shift < 24; shift += 8)
        {
            int from = (Viridis[step] >> shift) & 255, to = (Viridis[step + 1] >> shift) & 255;
            colour |= (int)Math.Round(from + ((to - from) * (scaled - step))) << shift;
        }

        return "#" + colour.ToString("x6", CultureInfo.InvariantCulture);
    }

    /// <summary>Black or white, whichever reads better on the colour.</summary>
    public static string TextOn(string colour)
    {
        int rgb = Convert.ToInt32(colour[1..], 16);
        return (0.299 * (rgb >> 16)) + (0.587 * ((rgb >> 8) & 255)) + (0.114 * (rgb & 255)) > 120 ? "#000000" : Paper;
    }
}
