using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Rotable.Logs;

/// <summary>
/// A workbook marks the date system of 1904 by an XML boolean, which may be "1" or "true". ExcelDataReader knows only the first, and
/// would read the other's dates four years early.
/// </summary>
internal static partial class DateSystem
{
    /// <summary>The workbook, or a copy in memory whose mark is "1".</summary>
    public static Contents Legible(Contents workbook, UnpackBudget budget) => LogException.Guard("a workbook; it may be damaged", () =>
    {
        using Stream file = workbook.Open();
        using var archive = new ZipArchive(file);
        ZipArchiveEntry? book = archive.Entries.FirstOrDefault(entry => entry.Name.ToLowerInvariant() is "workbook.xml");
        if (book is null) return workbook;

        // Latin-1 keeps every byte as it is.
        using var reader = new StreamReader(book.Open(), Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
        string xml = reader.ReadToEnd();
        if (!Mark().IsMatch(xml)) return workbook;

        budget.Spend(0, held: file.Length);
        using var bytes = new MemoryStream();
        using (var copy = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (ZipArchiveEntry entry in archive.Entries)
            {
                using Stream to = copy.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                using Stream from = entry == book ? new MemoryStream(Encoding.Latin1.GetBytes(Mark().Replace(xml, "1"))) : entry.Open();
                from.CopyTo(to);
            }
        }

        byte[] held = bytes.ToArray();
        return workbook with { Open = () => new MemoryStream(held, writable: false) };
    });

    [GeneratedRegex("""(?<=\sdate1904\s*=\s*["'])\s*true\s*(?=["'])""", RegexOptions.IgnoreCase)]
    private static partial Regex Mark();
}
