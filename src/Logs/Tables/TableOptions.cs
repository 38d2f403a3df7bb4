using System.Text;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>What the caller says of the table that it looks for in a file.</summary>
/// <param name="IsWanted">Whether a cell is the heading of a column that the caller looks for.</param>
/// <param name="Sheet">The name of a sheet or of a file in an archive; null for those that look most like the table wanted.</param>
/// <param name="Encoding">The encoding of text that does not show its own; null to guess.</param>
/// <param name="Spell">A key as the user would type it.</param>
internal sealed record TableOptions(Func<string, bool> IsWanted, string? Sheet, Encoding? Encoding, Func<string, string> Spell)
{
    /// <exception cref="LogException">There is no such encoding.</exception>
    public static TableOptions Of(Func<string, bool> isWanted, string? sheet, string? encoding, Func<string, string>? spell = null)
    {
        spell ??= key => $"--{key}";
        return new(isWanted, sheet, encoding is null ? null : CodePage.Named(encoding) ?? throw new LogException(
            $"{spell("encoding")} must name a code page, such as utf-8, windows-1250, cp949 or shift_jis, not {Words.Quote(encoding)}"),
                spell);
    }
}
