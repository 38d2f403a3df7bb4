using System.Globalization;
using System.Text.RegularExpressions;

namespace Rotable.Logs;

/// <summary>The part of a class that needs some number of units. Its name in a model, such as "gpu, needs 5 to 8", says which.</summary>
/// <param name="Class">What the log calls the class; empty if it has no classes.</param>
/// <param name="Least">The fewest units.</param>
/// <param name="Most">The most.</param>
internal sealed partial record NeedsBand(string Class, int Least, int Most)
{
    public string Name => FormattableString.Invariant($"{Class}{(Class.Length > 0 ? ", " : "")}needs {Least}") +
        (Most > Least ? FormattableString.Invariant($" to {Most}") : "");

    /// <summary>Null if the name is not that of a band.</summary>
    public static NeedsBand? Parse(string name)
    {
        if (Pattern().Match(name) is not { Success: true } match) return null;
        int[] bounds = [.. match.Groups["units"].Captures.Select(units => int.Parse(units.Value, CultureInfo.InvariantCulture))];
        return new NeedsBand(match.Groups["class"].Value, bounds[0], bounds[^1]);
    }

    /// <summary>The factor by which some needs lie outside the band; 1 within it.</summary>
    public double Distance(int needs) => Math.Max(1, Math.Max((double)Least / needs, (double)needs / Most));

    [GeneratedRegex("^((?<class>.+), )?needs (?<units>[1-9][0-9]{0,6})( to (?<units>[1-9][0-9]{0,6}))?$")]
    private static partial Regex Pattern();
}
