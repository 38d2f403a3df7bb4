using System.Text;

namespace Rotable.Cli;

/// <summary>Standard output and error, and whether a person is watching them.</summary>
internal sealed class Terminal(Stream output, TextWriter error, bool outputIsScreen = false, bool errorIsScreen = false)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Standard output as bytes.</summary>
    public Stream Bytes => output;

    public TextWriter Out { get; } = new StreamWriter(output, Utf8) { AutoFlush = true };

    public TextWriter Error => error;

    public bool OutputIsScreen => outputIsScreen;

    public bool ErrorIsScreen => errorIsScreen;

    public static Terminal System()
    {
        if (OperatingSystem.IsWindows()) Console.OutputEncoding = Utf8;
        var error = new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true };
        return new Terminal(Console.OpenStandardOutput(), error, !Console.IsOutputRedirected, !Console.IsErrorRedirected);
    }

    /// <summary>Text that may hold a user's words, with the characters that could drive a terminal or reorder a line made visible.</summary>
    public static string Safe(string text) => text.Any(IsUnsafe) ? string.Concat(text.Select(c => IsUnsafe(c) ? $"\\u{(int)c:x4}" : c.ToString())) : text;

    public void Say(string text = "") => Out.WriteLine(Safe(text));

    public void Fail(string message) => error.WriteLine($"error: {Safe(message)}");

    private static bool IsUnsafe(char c) => char.IsControl(c) || c is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
