using System.Globalization;
using System.Text;
using Rotable.Models;

namespace Rotable.Reports;

/// <summary>
/// Writes SVG with plain attributes and no ids, styles or clip paths, so that many can share a page and any editor can open one.
/// </summary>
/// <remarks>
/// OxyPlot's first chart takes longer than all the rest of a small run, and its exporter measures Chinese text as having no width
/// and reads <c>_{ }</c> in a name as a subscript.
/// </remarks>
internal sealed class Svg
{
    public const double Width = 560, Margin = 8;

    private readonly StringBuilder body = new();

    /// <summary>A coordinate, to a tenth of a pixel.</summary>
    public static string At(double value) => (Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    public void Line(double x1, double y1, double x2, double y2, string colour, double width = 1, string? dash = null) =>
        Stroke($"M{At(x1)} {At(y1)}L{At(x2)} {At(y2)}", colour, width, dash);

    public void Stroke(string path, string colour, double width, string? dash = null)
    {
        if (path.Length == 0) return;
        body.Append("<path d=\"" + path + "\" fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + At(width) + "\"");
        body.Append(dash is null ? "/>\n" : $" stroke-dasharray=\"{dash}\"/>\n");
    }

    /// <summary>A pale area.</summary>
    public void Tint(string path, string colour, int percent = 16) =>
        body.Append("<path d=\"" + path + "Z\" fill=\"" + colour + "\" fill-opacity=\"" + Words.Exact(percent / 100.0) + "\"/>\n");

    public void Box(double left, double top, double right, double bottom, string colour) =>
        body.Append("<path d=\"" + Corners(left, top, right, bottom) + "Z\" fill=\"" + colour + "\" shape-rendering=\"crispEdges\"/>\n");

    /// <summary>A circle with a tooltip.</summary>
    public void Disc(double x, double y, double radius, string fill, string stroke, double width, string tip) =>
        body.Append("<circle cx=\"" + At(x) + "\" cy=\"" + At(y) + "\" r=\"" + At(radius) + "\" fill=\"" + fill + "\" stroke=\"" + stroke
            + "\" stroke-width=\"" + At(width) + "\"><title>" + SafeText.Escape(tip) + "</title></circle>\n");

    public static string Corners(double left, double top, double right, double bottom) =>
        $"M{At(left)} {At(top)}H{At(right)}V{At(bottom)}H{At(left)}";

    /// <summary>A series' marker. Throughout the report, a hollow one is a simulated value.</summary>
    public void Marker(double x, double y, int series, bool hollow, double radius = 3.5)
    {
        string colour = Palette.Colour(series), r = At(radius), d = At(2 * radius), wide = At(1.3 * radius);
        string shape = (Math.Max(series, 0) % 5) switch
        {
            0 => $"m-{r} 0a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0 -{d} 0",
            1 => $"m-{r} -{r}h{d}v{d}h-{d}",
            2 => $"m0 -{wide}l{r} {d}h-{d}",
            3 => $"m0 -{wide}l{wide} {wide}l-{wide} {wide}l-{wide} -{wide}",
            _ => $"m0 {wide}l{r} -{d}h-{d}",
        };
        string fill = hollow ? Palette.Paper : colour;
        body.Append(
            "<path d=\"M" + At(x) + " " + At(y) + shape + "z\" fill=\"" + fill + "\" stroke=\"" + colour + "\" stroke-width=\"1.3\"/>\n");
    }

    /// <summary>
    /// Text centred on the height <paramref name="y"/>. If it must be shortened to fit the room, it keeps the whole as a tooltip.
    /// </summary>
    public void Text(
        double x, double y, string text, string anchor, double room = Width, string? colour = null, double size = Lettering.Size)
    {
        body.Append("<text x=\"" + At(x) + "\" y=\"" + At(y + (0.35 * size)) + "\" text-anchor=\"" + anchor + "\"");
        if (colour is not null) body.Append(" fill=\"" + colour + "\"");
        if (size != Lettering.Size) body.Append(" font-size=\"" + At(size) + "\"");
        Finish(text, room, size);
    }

    /// <summary>Text that reads upwards, centred on the place.</summary>
    public void Upright(double x, double y, string text, double room)
    {
        body.Append("<text transform=\"translate(" + At(x + 4.5) + " " + At(y) + ") rotate(-90)\" text-anchor=\"middle\"");
        Finish(text, room, Lettering.Size);
    }

    public string Close(string title, double height)
    {
        string w = At(Width), h = At(Math.Ceiling(height));
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{w}\" height=\"{h}\" viewBox=\"0 0 {w} {h}\" role=\"img\" "
            + $"font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\" "
            + $"font-size=\"{At(Lettering.Size)}\" fill=\"{Palette.Ink}\">\n"
            + $"<title>{SafeText.Escape(title)}</title>\n<rect width=\"{w}\" height=\"{h}\" fill=\"{Palette.Paper}\"/>\n{body}</svg>\n";
    }

    private void Finish(string text, double room, double size)
    {
        string shown = Lettering.Fit(text, room, size);
        body.Append('>').Append(SafeText.Escape(shown));
        if (shown != text) body.Append("<title>").Append(SafeText.Escape(text)).Append("</title>");
        body.Append("</text>\n");
    }
}
