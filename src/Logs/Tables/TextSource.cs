using System.Text;

namespace Rotable.Logs;

/// <summary>A text and what is known of its encoding. It is guessed once, and only if a byte beyond ASCII is met.</summary>
internal sealed class TextSource
{
    private readonly Contents contents;
    private Encoding? guess;

    /// <param name="contents">The bytes.</param>
    /// <param name="head">The first of them.</param>
    /// <param name="options">What the user said.</param>
    public TextSource(Contents contents, byte[] head, TableOptions options)
    {
        (this.contents, Options) = (contents, options);
        Encoding? shown = CodePage.Shown(head);
        (Known, IsGiven) = (shown ?? options.Encoding, shown is null && options.Encoding is not null);
        MarkBytes = shown is not null && head.AsSpan().StartsWith(shown.Preamble) ? shown.Preamble.Length : 0;
    }

    public TableOptions Options { get; }

    /// <summary>The encoding that the file shows, or else the one that the user gave.</summary>
    public Encoding? Known { get; }

    public bool IsGiven { get; }

    public int MarkBytes { get; }

    public Encoding Guess()
    {
        if (guess is not null) return guess;
        using Stream stream = contents.Open();
        return guess = CodePage.Guess(stream);
    }

    public TextFile Open() => new(contents.Open(), this);
}
