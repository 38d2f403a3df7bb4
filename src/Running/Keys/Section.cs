using System.Text.Json;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>
/// A map being read. Ask for every key that it may have, then <see cref="Close"/> or <see cref="Build"/> it: a key that nobody asked for
/// is then an error, so none is ignored.
/// </summary>
public sealed class Section
{
    // Finding what each one meant is slow, and nobody reads more.
    private const int MostUnknown = 50;

    private readonly List<string> known = [];
    private readonly List<(string Key, string What)> missing = [];
    private readonly MapNode map;
    private readonly int problemsBefore;
    private bool closed;

    internal Section(MapNode map, Field self) => (this.map, Self, problemsBefore) = (map, self, self.Context.Problems.Count);

    /// <summary>The map as a value.</summary>
    public Field Self { get; }

    /// <summary>Whether no error has been recorded, and no required key missed, since the section was opened.</summary>
    public bool IsValid => Context.Problems.Count == problemsBefore && missing.Count == 0;

    /// <summary>The errors recorded so far in the whole file, by which to tell whether one part of it had any.</summary>
    public int ErrorCount => Context.Problems.Count;

    /// <summary>The file's <c>time_unit</c>, if it has one.</summary>
    public string? TimeUnit => Context.TimeUnit;

    internal ReadContext Context => Self.Context;

    /// <summary>Whether the key is written, without asking for it.</summary>
    public bool Has(Key key) => map[key.Name] is not null;

    /// <summary>The key's value; its default if it is left out, and a stand-in after an error.</summary>
    public T? Read<T>(Key<T> key) =>
        Get(key) is { } field ? field.Read((Form<T>)key.Form) : key.IsRequired ? ((Form<T>)key.Form).StandIn : key.Default;

    /// <summary>The value of a key that need not be there; null if it is not.</summary>
    public T? ReadOrNull<T>(Key<T> key)
        where T : struct => Find(key)?.Read((Form<T>)key.Form);

    /// <summary>The key's value, for the model to read. Null if it is not there, which is an error if the key is required.</summary>
    public Field? Get(Key key) =>
        key.IsRequired && (key.RequiredUnless is null || map[key.RequiredUnless] is null) ? Require(key) : Find(key);

    /// <summary>The same for a key that this map must have, whatever the key declares.</summary>
    public Field? Require(Key key)
    {
        if (!Has(key)) missing.Add((key.Name, key.Form.What));
        return Find(key);
    }

    /// <summary>The same for a key that this map need not have, whatever the key declares.</summary>
    public Field? Find(Key key)
    {
        if (!known.Contains(key.Name)) known.Add(key.Name);
        if (map[key.Name] is not { } value) return null;
        var field = new Field(value, Self.PathOf(key.Name), Context);
        if (key.NotWith is not var (other, why) || map[other] is null) return field;
        field.Reject(why);
        return null;
    }

    /// <summary>The variant that <c>type</c> names. Without one the other keys cannot be judged, so the section is closed.</summary>
    public T? ReadType<T>(IReadOnlyList<T> types, string? defaultType = null)
        where T : Variant
    {
        string? name = ReadTag(new Key<string>("type", Form.Choice([.. types.Select(type => type.Name)]), "")
        {
            Omitted = defaultType,
        });
        return types.FirstOrDefault(type => type.Name == name);
    }

    /// <summary>Records an error at a key, or at the section if the key is not written.</summary>
    public void Reject(Key key, string message) => Reject(key.Name, message);

    /// <summary>Adds a sentence to the output about how the file was understood.</summary>
    public void Note(string sentence) => Context.Notes.Add(sentence);

    /// <summary>Records unknown and missing keys. A misspelling is one error, not one of each.</summary>
    public void Close() => Finish(reportUnknown: true);

    /// <summary>Closes the section and, if it is valid, builds its value as <see cref="Try"/> does.</summary>
    public T? Build<T>(Func<T?> build)
        where T : class
    {
        Close();
        return IsValid ? Try(build) : null;
    }

    /// <summary>
    /// Builds a value. A <see cref="ModelException"/> is recorded as an error at the key that is named like its parameter.
    /// </summary>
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
            else Self.Reject(Self.Path.Length > 0 || key.Length == 0 ? error.Reason : $"{error.ParamName} {error.Reason}");
        }
        catch (Exception error) when (error is SolverException or Sim.PolicyException && !Models.MemoryShortage.Caused(error))
        {
            Self.Reject(error.Message);
        }

        return null;
    }

    /// <summary>Reads the key that decides what the others mean, and closes the section if it cannot.</summary>
    internal string? ReadTag(Key<string> key)
    {
        string? tag = Get(key) is { } field ? field.Read((Form<string>)key.Form) : key.Omitted;
        if (tag is null) Abandon();
        return tag;
    }

    /// <summary>Closes the section without judging the keys that nobody asked for.</summary>
    internal void Abandon() => Finish(reportUnknown: false);

    private void Reject(string key, string message) =>
        Context.Problems.Add(new Problem((map[key] ?? map).Place, Self.PathOf(key), message));

    private void Finish(bool reportUnknown)
    {
        if (closed) return;
        closed = true;
        HashSet<string?> explained = [];
        MapEntry[] unknown = [.. map.Entries.Where(entry => Spelling.Find(entry.Key, known) is null)];
        if (reportUnknown && unknown.Length > MostUnknown)
            Self.Reject($"has {Words.Number(unknown.Length)} unknown keys, of which the first {MostUnknown} are named");
        foreach (MapEntry entry in unknown.Take(MostUnknown))
        {
            string? meant = Spelling.Closest(entry.Key, known);
            if (!reportUnknown && !missing.Exists(lack => lack.Key == meant)) continue;
            explained.Add(meant);
            string advice = entry.Key.Contains(':', StringComparison.Ordinal)
                ? "Put a space after the colon"
                : Spelling.Advice(entry.Key, known);
            Context.Problems.Add(new Problem(entry.Place, Self.PathOf(entry.Key), $"unknown key. {advice}"));
        }

        foreach ((string key, string what) in missing.Where(lack => !explained.Contains(lack.Key))) Reject(key, $"is missing; give {what}");
    }
}
