using System.Text;
using Rotable.Models;

namespace Rotable.Reports;

/// <summary>A report as it is written: the page and its charts' files. All text that it is given is escaped.</summary>
internal sealed class Page(string title, string subtitle)
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'";

    private readonly StringBuilder body = new(), contents = new();
    private readonly Dictionary<string, string> charts = [];
    private int sections, contentsAt;
    private string? pendingSection;

    /// <summary>Starts a section, which appears only if something is put in it.</summary>
    public void Section(string heading) => pendingSection = heading;

    public void Heading(string text) => Element("h3", text);

    public void Paragraph(string text, string? style = null) => Element("p", text, style);

    public void Aside(string text) => Element("p", text, "aside");

    /// <summary>A list, of which at most some items are shown and the rest counted.</summary>
    public void List(IReadOnlyList<string> items, int most = 30)
    {
        if (items.Count == 0) return;
        Write("<ul>\n");
        foreach (string item in items.Take(most)) Element("li", item);
        if (items.Count > most) Element("li", $"and {Words.Number(items.Count - most)} more");
        Write("</ul>\n");
    }

    public void Term(string term, string meaning) =>
        Write($"<dl><dt>{SafeText.Escape(term)}</dt><dd>{SafeText.Escape(meaning)}</dd></dl>\n");

    /// <summary>A coloured box around what <paramref name="fill"/> writes.</summary>
    public void Box(string style, Action fill)
    {
        Write($"<div class=\"{style}\">\n");
        fill();
        Write("</div>\n");
    }

    /// <summary>A part that opens on a click.</summary>
    public void Folded(string summary, Action fill, bool open = false)
    {
        Write($"<details{(open ? " open" : "")}><summary>{SafeText.Escape(summary)}</summary>\n");
        fill();
        Write("</details>\n");
    }

    /// <summary>A table without the columns that are empty.</summary>
    public void Table<T>(IReadOnlyList<T> rows, params IEnumerable<PageColumn<T>> columns)
    {
        List<PageColumn<T>> shown = [.. columns.Where(column => rows.Any(row => column.Cell(row).Length > 0))];
        if (shown.Count == 0) return;
        Write("<div class=\"scroll\" tabindex=\"0\"><table>\n<thead><tr>");
        foreach (PageColumn<T> column in shown)
            Element("th", column.Heading, column.Heading.Length > 30 ? "long" : column.IsNumber ? "number" : null);
        Write("</tr></thead>\n<tbody>\n");
        foreach (T row in rows)
        {
            Write("<tr>");
            foreach (PageColumn<T> column in shown) Element("td", column.Cell(row), column.StyleOf(row));
            Write("</tr>\n");
        }

        Write("</tbody></table></div>\n");
    }

    /// <summary>
    /// Shows a chart and keeps it as a file, unless it is empty. The file is named after the stem, reduced to plain letters.
    /// </summary>
    public void Figure(string stem, Drawing chart, string caption = "")
    {
        if (chart.Draw() is not { } svg) return;
        stem = Plain(stem);
        string name = $"{stem}.svg";
        for (int copy = 2; charts.ContainsKey(name); copy++) name = $"{stem}-{Words.Exact(copy)}.svg";
        charts.Add(name, svg);
        Write($"<figure>\n{svg}<figcaption><b>Figure {Words.Exact(charts.Count)}. {SafeText.Escape(chart.Title)}.</b> ");
        Write($"{SafeText.Escape(caption)} <a href=\"{name}\">{name}</a></figcaption>\n</figure>\n");
    }

    /// <summary>The charts, and then the page, so that a saved page never links to a chart that is not there yet.</summary>
    public List<(string Name, string Text)> Files(string footer)
    {
        using var css = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        string html = "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + $"<meta http-equiv=\"Content-Security-Policy\" content=\"{Policy}\">\n<meta name=\"generator\" content=\"Rotable\">\n"
            + $"<title>{SafeText.Escape(title)}</title>\n<style>\n{css.ReadToEnd()}</style>\n</head>\n<body>\n<main>\n"
            + $"<h1>{SafeText.Escape(title)}</h1>\n<p class=\"aside\">{SafeText.Escape(subtitle)}</p>\n"
            + body.ToString().Insert(contentsAt, sections > 0 ? $"<nav>\n{contents}</nav>\n" : "")
            + $"</main>\n<footer>{SafeText.Escape(footer)}</footer>\n</body>\n</html>\n";
        List<(string, string)> files = [];
        foreach ((string name, string svg) in charts) files.Add((name, svg));
        files.Add(("report.html", html));
        return files;
    }

    // Lower-case ASCII words joined by hyphens are a safe name on any file system, and in a link or a LaTeX command.
    private static string Plain(string stem)
    {
        var plain = new StringBuilder();
        foreach (char c in stem.AsSpan(0, Math.Min(stem.Length, 80)))
        {
            if (char.IsAsciiLetterOrDigit(c)) plain.Append(char.ToLowerInvariant(c));
            else if (plain.Length > 0 && plain[^1] != '-') plain.Append('-');
        }

        return plain.Length == 0 ? "chart" : plain.ToString().TrimEnd('-');
    }

    private void Element(string tag, string text, string? style = null) =>
        Write($"<{tag}{(style is null ? "" : $" class=\"{style}\"")}>{SafeText.Escape(text)}</{tag}>{(tag is "td" or "th" ? "" : "\n")}");

    private void Write(string markup)
    {
        if (pendingSection is { } heading)
        {
            if (sections++ == 0) contentsAt = body.Length;
            string id = $"section-{Words.Exact(sections)}";
            contents.Append("<a href=\"#" + id + "\">" + SafeText.Escape(heading) + "</a>\n");
            body.Append("<h2 id=\"" + id + "\">" + SafeText.Escape(heading) + "</h2>\n");
            pendingSection = null;
        }

        body.Append(markup);
    }
}
