using System.Text;

namespace Rotable.Cli;

/// <summary>The standard streams, and whether a person is watching them.</summary>
internal sealed class Terminal(Stream output, TextWriter error, bool outputIsScreen = false, bool errorIsScreen = false)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Opens standard input.</summary>
    public Func<Stream> OpenInput { get; init; } = () => Stream.Null;

    /// <summary>Whether standard output is read by a program that asked for JSON.</summary>
    public bool WantsJson { get; set; }

    /// <summary>Standard output as bytes.</summary>
    public Stream Bytes => output;

    public TextWriter Out { get; } = new StreamWriter(output, Utf8) { AutoFlush = true };

    public TextWriter Error => error;

    public bool OutputIsScreen => outputIsScreen;

    public bool ErrorIsScreen => errorIsScreen;

    /// <summary>The columns that standard output may fill.</summary>
    public int Width => WidthOf(outputIsScreen);

    public static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    public static bool AllowsColor => !IsDumb && Environment.GetEnvironmentVariable("NO_COLOR") is null or "";

    public static int WidthOf(bool isScreen) => isScreen && Console.WindowWidth is > 0 and var columns ? columns : 200;

    public static Terminal System()
    {
        if (OperatingSystem.IsWindows()) Console.OutputEncoding = Utf8;
        var error = new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true };
        return new Terminal(Console.OpenStandardOutput(), error, !Console.IsOutputRedirected, !Console.IsErrorRedirected)
        {
            OpenInput = Console.OpenStandardInput,
        };
    }

    /// <summary>
    /// Text that may hold a user's words, with the characters that could drive a terminal or reorder a line made visible.
    /// </summary>
    public static string Safe(string text)
    {
        var safe = new StringBuilder();
        foreach (char c in text)
        {
            if (IsUnsafe(c)) safe.Append("\\u").Append(((int)c).ToString("x4", null));
            else safe.Append(c);
        }

        return safe.ToString();
    }

    public void Say(string text = "") => Out.WriteLine(Safe(text));

    /// <summary>Prints a sentence: on a screen in its tone and broken between words, in a pipe on one line.</summary>
    public void Tell(string text, Tone tone = Tone.Plain)
    {
        text = outputIsScreen ? Wrap(Safe(text), Width) : Safe(text);

        // The older consoles of Windows would print the codes.
        bool takesCodes = !OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null;
        Out.WriteLine(tone != Tone.Plain && outputIsScreen && AllowsColor && takesCodes ? $"\e[{(int)tone}m{text}\e[0m" : text);
    }

    public void Fail(string message) => error.WriteLine($"error: {Safe(message)}");

    private static string Wrap(string text, int width)
    {
        char[] chars = text.ToCharArray();
        for (int start = 0; text.Length - start > width && text.LastIndexOf(' ', start + width, width) is >= 0 and var space;)
            (chars[space], start) = ('\n', space + 1);
        return new string(chars);
    }

    private static bool IsUnsafe(char c) => char.IsControl(c) || c is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
