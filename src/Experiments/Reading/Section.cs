using System.Text.Json;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>A map being read. Ask for every key that it may have, then <see cref="Close"/> or <see cref="Build"/> it.</summary>
internal sealed class Section(MapNode map, Field self)
{
    // Finding what each one meant is slow, and nobody reads more.
    private const int MostUnknown = 50;

    private readonly List<string> known = [];
    private readonly List<(string Key, string What)> missing = [];
    private readonly int problemsBefore = self.Context.Problems.Count;
    private bool closed;

    public Field Self => self;

    public ReadContext Context => self.Context;

    /// <summary>Whether no fault has been recorded, and no required key missed, since the section was opened.</summary>
    public bool IsSound => Context.Problems.Count == problemsBefore && missing.Count == 0;

    /// <summary>Whether the key is written, without making it a known one.</summary>
    public bool Has(string key) => map[key] is not null;

    public Field? Optional(string key)
    {
        if (!known.Contains(key)) known.Add(key);
        return map[key] is { } value ? new Field(value, PathOf(key), Context) : null;
    }

    /// <param name="key">The key.</param>
    /// <param name="what">What it holds, for the message if it is missing: "a distribution".</param>
    public Field? Required(string key, string what)
    {
        Field? field = Optional(key);
        if (field is null) missing.Add((key, what));
        return field;
    }

    public double Number(string key, Allowed allowed) => Required(key, allowed.ToString())?.Number(allowed) ?? double.NaN;

    public double Number(string key, Allowed allowed, double fallback) => Optional(key)?.Number(allowed) ?? fallback;

    public int Integer(string key, int min, int max) => (int)Number(key, Allowed.Whole(min, max));

    public int Integer(string key, int min, int max, int fallback) => Optional(key)?.Integer(min, max) ?? fallback;

    /// <summary>The option that the key names; the first if the key is left out.</summary>
    public string ChoiceOrFirst(string key, params string[] options) => Optional(key)?.Choice(options) ?? options[0];

    /// <summary>The option that a required key names. Without one the other keys cannot be judged, so the section is closed.</summary>
    public string? Kind(string key, IReadOnlyCollection<string> options)
    {
        string? kind = Required(key, Words.List(options, "or"))?.Choice(options);
        if (kind is null) Abandon();
        return kind;
    }

    /// <summary>Records a fault at a key, or at the section if the key is not written.</summary>
    public void Reject(string key, string message) =>
        Context.Problems.Add(new Problem((map[key] ?? map).Place, PathOf(key), message));

    /// <summary>Records unknown and missing keys. A misspelling is one fault, not one of each.</summary>
    public void Close() => Finish(reportUnknown: true);

    /// <summary>Closes the section without judging the keys that nobody asked for.</summary>
    public void Abandon() => Finish(reportUnknown: false);

    /// <summary>Closes the section and, if it is sound, builds its value. A refusal is recorded at the faulty parameter's key.</summary>
    public T? Build<T>(Func<T?> build)
        where T : class
    {
        Close();
        return IsSound ? Try(build) : null;
    }

    /// <summary>Builds a value from sound parts, recording a refusal as <see cref="Build"/> does.</summary>
    public T? Try<T>(Func<T?> build)
        where T : class
    {
        try
        {
            return build();
        }
        catch (ModelException error)
        {
            string key = JsonNamingPolicy.SnakeCaseLower.ConvertName(error.ParamName ?? "");
            if (known.Contains(key)) Reject(key, error.Reason);
            else self.Reject(error.Reason);
        }
        catch (Exception error) when (error is SolverException or Sim.PolicyException)
        {
            self.Reject(error.Message);
        }

        return null;
    }

    private void Finish(bool reportUnknown)
    {
        if (closed) return;
        closed = true;
        HashSet<string?> explained = [];
        MapEntry[] unknown = [.. map.Entries.Where(entry => Spelling.Find(entry.Key, known) is null)];
        if (reportUnknown && unknown.Length > MostUnknown)
            self.Reject($"has {Words.Number(unknown.Length)} unknown keys, of which the first {MostUnknown} are named");
        foreach (MapEntry entry in unknown.Take(MostUnknown))
        {
            string? meant = Spelling.Closest(entry.Key, known);
            if (!reportUnknown && !missing.Exists(lack => lack.Key == meant)) continue;
            explained.Add(meant);
            string advice = entry.Key.Contains(':', StringComparison.Ordinal)
                ? "Put a space after the colon"
                : Spelling.Advice(entry.Key, known);
            Context.Problems.Add(new Problem(entry.Place, PathOf(entry.Key), $"unknown key. {advice}"));
        }

        foreach ((string key, string what) in missing.Where(lack => !explained.Contains(lack.Key))) Reject(key, $"is missing; give {what}");
    }

    private string PathOf(string key) => self.Path.Length == 0 ? key : $"{self.Path}.{key}";
}
