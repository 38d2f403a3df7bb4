using System.Text.Encodings.Web;
using System.Text.Json;
using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary>Prints what a fit found.</summary>
internal sealed class FitView(Terminal terminal)
{
    private const int Margin = 10, Widest = 120;

    /// <param name="report">The findings.</param>
    /// <param name="path">Where the experiment was written, if it was.</param>
    /// <param name="replaced">Whether a file stood there.</param>
    /// <param name="replayable">The logs, if the experiment can be told to replay them.</param>
    public void Show(FitReport report, string? path, bool replaced, string[]? replayable)
    {
        string? last = null;
        foreach ((string topic, string text) in report.Findings)
        {
            Paragraph(topic == last ? "" : topic, text);
            last = topic;
        }

        foreach (string warning in report.Warnings) Paragraph("Warning", warning);
        terminal.Say();
        if (path is null)
        {
            terminal.Say("No experiment was written; name a file for it with --out.");
            return;
        }

        terminal.Say($"{(replaced ? "Replaced" : "Wrote")} {path}. Next:");
        terminal.Say($"  rotable run {Shell.Quote(path)}");
        if (replayable is null) return;
        string files = replayable is [var only] ? YamlText.Text(only) : $"[{string.Join(", ", replayable.Select(YamlText.Text))}]";
        if (replayable is [var plain] && Shell.Quote(plain) == plain) files = plain;
        terminal.Say($"  rotable run {Shell.Quote(path)} --set {Shell.Quote($"replay.file={files}")}");
    }

    public void ShowJson(FitReport report, string? replaced)
    {
        if (replaced is not null) terminal.Error.WriteLine(Terminal.Safe($"Replaced {replaced}."));
        var options = new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var writer = new Utf8JsonWriter(terminal.Bytes, options)) report.Summary().WriteTo(writer);
        terminal.Say();
    }

    // Lines are wrapped for a screen only, so that a search of piped output finds whole sentences.
    private void Paragraph(string topic, string text)
    {
        int width = terminal.OutputIsScreen && Console.WindowWidth > 4 * Margin ? Math.Min(Widest, Console.WindowWidth - 1) : int.MaxValue;
        foreach (string line in YamlText.Wrap(text.Split(' '), width - Margin))
        {
            terminal.Say(topic.PadRight(Margin) + line);
            topic = "";
        }
    }
}
