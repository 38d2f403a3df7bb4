using System.Text;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>Reads an experiment file's text, in UTF-8 or UTF-16 with or without a byte-order mark.</summary>
internal static class ExperimentText
{
    /// <param name="open">Opens the file.</param>
    /// <param name="path">Names it in messages.</param>
    public static string Read(Func<Stream> open, string path)
    {
        byte[] bytes = ReadBytes(open, path);
        Encoding encoding = bytes switch
        {
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        using var reader = new StreamReader(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true);
        string text = reader.ReadToEnd();

        // The bytes do not tell which code page a legacy file is in, so it is refused rather than guessed at.
        int unreadable = text.AsSpan().IndexOfAny('\uFFFD', '\0');
        if (unreadable < 0) return text;
        var place = new Place(path, text.AsSpan(0, unreadable).Count('\n') + 1);
        throw new InputException(new Problem(place, "", "this line is not UTF-8 or UTF-16 text; save the file as UTF-8"));
    }

    private static byte[] ReadBytes(Func<Stream> open, string path)
    {
        try
        {
            // Pipes have no length, so the limit is checked while reading.
            using Stream file = open();
            using var bytes = new MemoryStream();
            var block = new byte[1 << 16];
            for (int count; bytes.Length <= Limits.FileBytes && (count = file.Read(block)) > 0;) bytes.Write(block, 0, count);
            return bytes.Length <= Limits.FileBytes
                ? bytes.ToArray()
                : throw Unreadable(path,
                    $"is larger than the limit of {Words.Number(Limits.FileBytes >> 20)} MB; put long tables in CSV files");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Unreadable(path, FileErrors.WhyUnreadable(path, error));
        }
    }

    private static InputException Unreadable(string path, string why) => new(new Problem(new Place(path, 0), "", why));
}
