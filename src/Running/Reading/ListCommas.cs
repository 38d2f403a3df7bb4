using System.Text.RegularExpressions;
using Rotable.Models;
using YamlDotNet.Core.Events;

namespace Rotable.Running;

/// <summary>Finds numbers that a decimal comma or a thousands separator has split into several items of a list.</summary>
internal static partial class ListCommas
{
    /// <summary>The first item of such a number, and what to say; null if nothing shows that there is one.</summary>
    /// <param name="items">The list's items; null for one that is not plain text.</param>
    public static (Scalar At, string Message)? FindSplitNumber(IReadOnlyList<Scalar?> items)
    {
        // Runs of items with nothing but a comma between them.
        List<List<Scalar>> runs = [];
        bool hasSpaces = false;
        for (int i = 0; i < items.Count; i++)
        {
            if (items[i] is not { } item) continue;
            Scalar? before = i > 0 && items[i - 1]?.End.Line == item.Start.Line ? items[i - 1] : null;
            if (before?.End.Index + 1 == item.Start.Index) runs[^1].Add(item);
            else runs.Add([item]);
            hasSpaces |= before is not null && runs[^1].Count == 1;
        }

        // The spacing shows it in [1,5, 2,5], and the zeros in [1,000,2,500].
        runs.RemoveAll(run => run.Count == 1);
        List<Scalar>? split = hasSpaces && runs.Count > 0 && runs.TrueForAll(run => OneNumber().IsMatch(Text(run)))
            ? runs[0]
            : runs.Find(run => LeadingZero().IsMatch(Text(run)));
        return split is null ? null : (split[0], $"in this list, {Words.Quote(Text(split))} seems to have a decimal comma or a " +
            "thousands separator. Write numbers like 1.5 and 1500; if the values are separate, put a space after every comma");
    }

    private static string Text(List<Scalar> run) => string.Join(',', run.Select(item => item.Value));

    [GeneratedRegex(@"^[-+]?((\d+|\d{1,3}(\.\d{3})+),\d+([eE][-+]?\d+)?|\d{1,3}(,\d{2,3})*,\d{3}(\.\d+)?)$")]
    private static partial Regex OneNumber();

    // A list that starts with a padded number, such as [06,12,00], is padded throughout.
    [GeneratedRegex(@"^[-+]?(?!0\d)\d[-+\d.,]*(?<=\d),0\d")]
    private static partial Regex LeadingZero();
}
