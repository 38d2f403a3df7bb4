namespace Rotable.Reports;

/// <summary>A figure. Its title is not drawn, since a paper gives it a caption of its own.</summary>
internal abstract class Drawing
{
    public required string Title { get; init; }

    /// <summary>What a <see cref="Datum.Line"/> is, for the key.</summary>
    public string LineMeaning { get; init; } = "exact";

    /// <summary>The SVG, or null if there is nothing to draw.</summary>
    public abstract string? Draw();
}
