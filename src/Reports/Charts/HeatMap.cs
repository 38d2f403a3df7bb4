using Rotable.Models;

namespace Rotable.Reports;

/// <summary>One side of a <see cref="HeatMap"/>: its title, a label for each row or column and, if those are bins, their scale.</summary>
internal sealed record Side(string Title, IReadOnlyList<string> Labels, ChartAxis? Scale = null);

/// <summary>A value over two parameters, in cells of equal size. A cell without a value is struck through.</summary>
internal sealed class HeatMap(Side across, Side up, Func<int, int, double?> value) : Drawing
{
    private const double MostLabel = 150, Small = 11;

    /// <summary>The title of the colour scale.</summary>
    public string ScaleTitle { get; init; } = "";

    /// <summary>Other values that the scale must hold, so that maps side by side share one.</summary>
    public Extent Scale { get; init; } = new();

    /// <summary>If there are any, a value is an index into these names, and they take the place of the scale.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];

    private bool HasLabels => across.Labels.Count <= 20 && up.Labels.Count <= 20;

    public override string? Draw()
    {
        var own = new Extent();
        AddTo(own);
        if (own.IsEmpty) return null;
        own.Add(Scale.Least);
        own.Add(Scale.Most);

        var svg = new Svg();
        var legend = new Legend(svg);
        for (int i = 0; i < Categories.Count; i++)
            legend.AddBox(HasLabels ? $"{Letter(i)}: {Categories[i]}" : Categories[i], Palette.Colour(i));
        var scale = new ChartAxis(ScaleTitle, own, log: own.Spans(1000), padding: 0);
        double right = Svg.Width - 16 - (Categories.Count > 0 ? 0 : ColourBar.Room(scale));
        double left = Frame.TitleRoom(up.Title) + Lettering.Widest(up.Scale?.Ticks(8).Select(tick => tick.Label) ?? up.Labels, MostLabel);
        var frame = new Frame(svg, left, legend.Bottom, right, legend.Bottom + 290);
        DrawCells(frame, scale, own);
        DrawSides(frame);
        if (Categories.Count == 0) ColourBar.Draw(frame, scale);
        return svg.Close(Title, frame.Height);
    }

    public void AddTo(Extent extent)
    {
        for (int cell = 0; cell < across.Labels.Count * up.Labels.Count; cell++)
            extent.Add(value(cell / up.Labels.Count, cell % up.Labels.Count));
    }

    private static string Letter(int category) => ((char)('A' + category)).ToString();

    private static string Short(double number, int digits) => Math.Abs(number) switch
    {
        >= 1e6 and < 1e12 => Words.Number(number / 1e6, digits) + "M",
        >= 1e4 and < 1e6 => Words.Number(number / 1e3, digits) + "k",
        _ => Words.Number(number, digits),
    };

    private void DrawCells(Frame frame, ChartAxis scale, Extent extent)
    {
        double width = (frame.Right - frame.Left) / across.Labels.Count, height = (frame.Bottom - frame.Top) / up.Labels.Count;
        int digits = extent.Varies && extent.Most - extent.Least < 0.5 * extent.Size ? 4 : 3;
        List<(double X, double Y, string Text, string Colour)> labels = [];
        for (int cell = 0; cell < across.Labels.Count * up.Labels.Count; cell++)
        {
            (int column, int row) = Math.DivRem(cell, up.Labels.Count);
            double left = frame.Left + (column * width), bottom = frame.Bottom - (row * height);
            if (value(column, row) is not { } number || !Extent.Fits(number))
            {
                frame.Svg.Line(left, bottom, left + width, bottom - height, Palette.Grey, 0.5);
                continue;
            }

            string colour = Categories.Count > 0 ? Palette.Colour((int)number) : Palette.Shade(scale.Position(number));
            frame.Svg.Box(left, bottom - height, frame.Left + ((column + 1) * width), bottom, colour);
            labels.Add(
                (left + (width / 2), bottom - (height / 2), Categories.Count > 0 ? Letter((int)number) : Short(number, digits), colour));
        }

        if (!HasLabels || labels.Exists(label => Lettering.Width(label.Text, Small) + 4 > width)) return;
        foreach ((double x, double y, string text, string colour) in labels)
            frame.Svg.Text(x, y, text, "middle", colour: Palette.TextOn(colour), size: Small);
    }

    private void DrawSides(Frame frame)
    {
        double width = (frame.Right - frame.Left) / across.Labels.Count, height = (frame.Bottom - frame.Top) / up.Labels.Count;
        int stride = (int)Math.Ceiling((Lettering.Widest(across.Labels, 48) + 10) / width);
        for (int i = 0; across.Scale is null && i < across.Labels.Count; i += stride)
            frame.BottomTick(frame.Left + ((i + 0.5) * width), across.Labels[i], (stride * width) - 8);
        stride = (int)Math.Ceiling(18 / height);
        for (int i = 0; up.Scale is null && i < up.Labels.Count; i += stride)
            frame.LeftTick(frame.Bottom - ((i + 0.5) * height), up.Labels[i], MostLabel);
        foreach (Tick tick in up.Scale?.Ticks(8) ?? []) frame.LeftTick(frame.Y(up.Scale!, tick.Value), tick.Label);
        frame.Svg.Stroke(Svg.Corners(frame.Left, frame.Top, frame.Right, frame.Bottom) + "Z", Palette.Ink, 1);
        if (across.Scale is null) frame.BottomTitle(across.Title);
        else frame.DrawBottom(across.Scale, grid: false);
        frame.LeftTitle(up.Title);
    }
}
