namespace Rotable.Models;

/// <summary>Matches keys and types whatever their letter case or joining mark, and suggests what a misspelt one meant.</summary>
internal static class Spelling
{
    public static bool Same(string a, string b)
    {
        if (a.Length != b.Length) return false;
        for (int i = 0; i < a.Length; i++)
        {
            if (Fold(a[i]) != Fold(b[i])) return false;
        }

        return true;
    }

    public static string? Find(string typed, IEnumerable<string> known) => known.FirstOrDefault(name => Same(name, typed));

    /// <summary>The same among names that a user chose, of which two may differ only in case. One spelt exactly so comes first.</summary>
    public static string? FindOwn(string typed, string[] names) => names.Contains(typed) ? typed : Find(typed, names);

    /// <summary>The known name that is a slip of the hand away, or that alone begins or ends with what was typed.</summary>
    public static string? Closest(string typed, IEnumerable<string> known)
    {
        if (typed.Length > 100) return null;
        string folded = Fold(typed);
        var ranked = known.Select(name => (Name: name, Distance: Distance(folded, Fold(name)))).OrderBy(pair => pair.Distance).ToList();
        if (ranked.Count > 0 && ranked[0].Distance <= Math.Max(1, typed.Length / 3)) return ranked[0].Name;
        if (typed.Length < 3) return null;
        return ranked.Select(pair => pair.Name).FirstOrDefault(name => Fold(name).Contains(folded, StringComparison.Ordinal));
    }

    /// <summary>The end of a message about an unknown name: a suggestion if there is one, and what is allowed.</summary>
    public static string Advice(string typed, IReadOnlyCollection<string> known) =>
        (Closest(typed, known) is { } guess ? $"Did you mean {Words.Quote(guess)}? " : "") + $"Allowed: {Words.List(known, "or")}";

    public static string Fold(string text) => string.Concat(text.Select(Fold));

    private static char Fold(char letter) => letter is '-' or ' ' ? '_' : char.ToLowerInvariant(letter);

    // Edits needed, where swapping two neighbours counts as one.
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[a.Length, b.Length];
    }
}
