using Rotable.Models;

namespace Rotable.Reports;

/// <summary>A place, in kilometres east and north, with its weight and value.</summary>
internal sealed record MapMark(string Name, double East, double North, double Weight, double? Value, bool IsDoubtful);

/// <summary>Places drawn to scale, each coloured by its value, with the worst few named.</summary>
/// <param name="marks">The places.</param>
/// <param name="values">The range of the colour scale.</param>
/// <param name="scaleTitle">What the values are.</param>
/// <param name="highIsBad">Whether the worst are the highest.</param>
internal sealed class PlaceMap(IReadOnlyList<MapMark> marks, Extent values, string scaleTitle, bool highIsBad) : Drawing
{
    private const int MostNamed = 6;
    private const double Padding = 26, LeastHeight = 200, MostHeight = 480, Small = 11, LongestName = 150, LeastKilometres = 0.05;

    public override string? Draw()
    {
        if (!marks.Any(mark => mark.Value is not null)) return null;
        var svg = new Svg();
        var scale = new ChartAxis(scaleTitle, values, padding: 0);
        double right = Svg.Width - 16 - ColourBar.Room(scale);
        (double west, double east) = (marks.Min(mark => mark.East), marks.Max(mark => mark.East));
        (double south, double north) = (marks.Min(mark => mark.North), marks.Max(mark => mark.North));
        double perKilometre = Math.Min(
            (right - Svg.Margin - (2 * Padding)) / Math.Max(LeastKilometres, east - west),
            (MostHeight - (2 * Padding)) / Math.Max(LeastKilometres, north - south));
        double height = Math.Max(LeastHeight, ((north - south) * perKilometre) + (2 * Padding));
        var frame = new Frame(svg, Svg.Margin, 10, right, 10 + height);
        svg.Stroke(Svg.Corners(frame.Left, frame.Top, frame.Right, frame.Bottom) + "Z", Palette.Grey, 1);

        double heaviest = marks.Max(mark => mark.Weight), size = Math.Clamp(70 / Math.Sqrt(marks.Count), 3, 10);
        Dot[] dots = [.. marks.Select(mark => new Dot(
            mark,
            ((frame.Left + frame.Right) / 2) + ((mark.East - ((west + east) / 2)) * perKilometre),
            ((frame.Top + frame.Bottom) / 2) - ((mark.North - ((south + north) / 2)) * perKilometre),
            size * (0.4 + (0.6 * (heaviest > 0 ? Math.Sqrt(mark.Weight / heaviest) : 0.5)))))];

        // Small marks go on top, or they would be hidden.
        foreach (Dot dot in dots.OrderByDescending(dot => dot.Radius)) DrawDot(svg, dot, scale);
        DrawNames(frame, dots);
        DrawDistance(frame, perKilometre);
        ColourBar.Draw(frame, scale);
        return svg.Close(Title, frame.Bottom + 30);
    }

    private static void DrawDot(Svg svg, Dot dot, ChartAxis scale)
    {
        (string name, _, _, _, double? value, bool isDoubtful) = dot.Mark;
        string colour = value is { } number ? Palette.Shade(scale.Position(number)) : Palette.Grey;
        string tip = value is { } shown ? $"{name}: {Words.Number(shown, 3)}{(isDoubtful ? "?" : "")}" : name;
        if (value is null || isDoubtful) svg.Disc(dot.X, dot.Y, dot.Radius, Palette.Paper, colour, 2, tip);
        else svg.Disc(dot.X, dot.Y, dot.Radius, colour, Palette.Ink, 0.6, tip);
    }

    // A round distance that takes up to a quarter of the width.
    private static void DrawDistance(Frame frame, double perKilometre)
    {
        double most = (frame.Right - frame.Left) / 4 / perKilometre, power = Math.Pow(10, Math.Floor(Math.Log10(most)));
        double length = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        double end = frame.Left + (length * perKilometre), y = frame.Bottom + 16;
        frame.Svg.Stroke($"M{Svg.At(frame.Left)} {Svg.At(y - 4)}V{Svg.At(y)}H{Svg.At(end)}V{Svg.At(y - 4)}", Palette.Ink, 1.3);
        frame.Svg.Text(end + 6, y - 2, length < 1 ? $"{Words.Number(1000 * length)} m" : $"{Words.Number(length)} km", "start");
    }

    // Each name goes to the nearest place around its mark that is in the frame and covers no mark and no other name.
    private void DrawNames(Frame frame, Dot[] dots)
    {
        List<Box> taken = [.. dots.Select(dot => new Box(dot.X, dot.Y, dot.Radius, dot.Radius))];
        foreach (Dot dot in dots.Where(dot => dot.Mark is { Value: not null, IsDoubtful: false })
            .OrderBy(dot => highIsBad ? -dot.Mark.Value : dot.Mark.Value).Take(MostNamed))
        {
            double half = (Math.Min(LongestName, Lettering.Width(dot.Mark.Name, Small)) / 2) + 2;
            foreach ((double x, double y, Box box) in PlacesAround(dot, half))
            {
                if (!box.IsInside(frame) || taken.Exists(box.Overlaps)) continue;
                double part = dot.Radius / double.Hypot(x - dot.X, y - dot.Y);
                frame.Svg.Line(dot.X + (part * (x - dot.X)), dot.Y + (part * (y - dot.Y)), x, y, Palette.Grey, 0.8);
                frame.Svg.Text(box.X, box.Y, dot.Mark.Name, "middle", LongestName, size: Small);
                taken.Add(box);
                break;
            }
        }
    }

    // The end of a line from the mark, and the box of a name that starts there.
    private static IEnumerable<(double X, double Y, Box Box)> PlacesAround(Dot dot, double halfWidth)
    {
        const double HalfHeight = 7;
        const int Directions = 16;
        for (double distance = dot.Radius + 5; distance < 130; distance += 12)
        {
            for (int direction = 0; direction < Directions; direction++)
            {
                (double sin, double cos) = double.SinCosPi(2.0 * direction / Directions);
                (double x, double y) = (dot.X + (distance * cos), dot.Y + (distance * sin));
                yield return (x, y, new Box(x + (Math.Sign(cos) * halfWidth), y + (sin * HalfHeight), halfWidth, HalfHeight));
            }
        }
    }

    private sealed record Dot(MapMark Mark, double X, double Y, double Radius);

    private sealed record Box(double X, double Y, double HalfWidth, double HalfHeight)
    {
        public bool Overlaps(Box other) =>
            Math.Abs(X - other.X) < HalfWidth + other.HalfWidth && Math.Abs(Y - other.Y) < HalfHeight + other.HalfHeight;

        public bool IsInside(Frame frame) =>
            X - HalfWidth > frame.Left && X + HalfWidth < frame.Right && Y - HalfHeight > frame.Top && Y + HalfHeight < frame.Bottom;
    }
}
