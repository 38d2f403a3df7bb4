using Rotable.Models;

namespace Rotable.Running;

/// <summary>Writes the reference of keys, types and metrics as Markdown tables, from their declarations.</summary>
public sealed class ReferenceTables
{
    private readonly List<(string Title, string Table)> tables = [];

    // A map that several keys take gets one table.
    private readonly HashSet<MapShape> shown = [];

    // Whether shapes that many models share, such as distributions, get their tables here.
    private readonly bool withShared;

    private ReferenceTables(bool withShared) => this.withShared = withShared;

    /// <summary>A model's keys, policies and metrics, each table under a heading.</summary>
    public static string For(ModelType model)
    {
        var reference = new ReferenceTables(withShared: false);
        reference.AddKeys("keys", model.Keys);
        string by = $"By {model.Description.Subject}";
        reference.Add("metrics", ["Metric", "Unit", by, "Meaning"], model.Description.Metrics.Select(metric => (string[])
        [
            $"`{metric.Name}{(metric.IsPrefix ? "..." : "")}`",
            metric.Unit switch { MetricUnit.Share => "share", MetricUnit.Time => "time", MetricUnit.PerTime => "per time", _ => "" },
            metric.Rows switch { MetricRows.TotalAndSubjects => "yes", MetricRows.Subjects => "only", _ => "" },
            metric.Meaning,
        ]));
        return reference.Text();
    }

    /// <summary>The keys that all these models share, with distributions and rates.</summary>
    public static string Shared(IReadOnlyList<ModelType> models)
    {
        var reference = new ReferenceTables(withShared: true);
        reference.AddKeys("keys", SharedKeys.All(models));
        reference.AddParts("", Form.OneOf(Form.Distribution, Form.Rate).Shape);
        return reference.Text();
    }

    private static string Describe(Shape shape) => shape switch
    {
        NumberShape { Allowed: { IsWhole: true, Min: <= int.MinValue } } => "a whole number",
        NumberShape { Allowed: { IsWhole: true, Max: int.MaxValue } allowed } =>
            (allowed with { Max = double.PositiveInfinity }).ToString(),
        NumberShape { Allowed: var allowed } => (allowed with
        {
            Min = allowed.Min <= -1e15 ? double.NegativeInfinity : allowed.Min,
            Max = allowed.Max >= 1e15 ? double.PositiveInfinity : allowed.Max,
        }).ToString(),
        WordShape words => Words.List(words.Words.Select(word => $"`{word}`"), "or"),
        TextShape => "text",
        FlagShape => "`true` or `false`",
        SharedShape shared => $"a {shared.Name}",
        ListShape list => list.Most < Limits.Values ? $"a list of up to {Words.Number(list.Most)}" : "a list",
        MapShape or TypedShape { IsOpen: false } => "a map",
        TypedShape => "one type",
        OneOfShape options => string.Join(", or ", options.Options.Select(Describe).Where(text => text.Length > 0).Distinct()),
        _ => "",
    };

    private static string Default(Key key) => key.Omitted ?? (key.RequiredUnless is { } other ? $"required without `{other}`" : "required");

    private static string Parameter(Key key) =>
        $"`{key.Name}`{(key.IsRequired ? "" : $" ({key.Omitted})")}{(key.Meaning.Length > 0 ? $": {key.Meaning}" : "")}";

    private string Text() => string.Join('\n', tables.Select(each => $"## {each.Title}\n\n{each.Table}"));

    private void AddKeys(string title, IReadOnlyList<Key> keys)
    {
        Add(title, ["Key", "Value", "Default", "Meaning"],
            keys.Select(key => (string[])[$"`{key.Name}`", Describe(key.Form.Shape), Default(key), key.Meaning]));
        foreach (Key key in keys) AddParts(title == "keys" ? key.Name : $"{title}.{key.Name}", key.Form.Shape);
    }

    private void AddParts(string title, Shape shape)
    {
        switch (shape)
        {
            case SharedShape shared when withShared: AddParts(shared.Name, shared.Shape); break;
            case ListShape list: AddParts(title, list.Item); break;
            case OneOfShape options: foreach (Shape option in options.Options) AddParts(title, option); break;
            case MapShape { Others: null } map when shown.Add(map): AddKeys(title, map.Keys); break;
            case TypedShape { Types.Count: > 0 } typed:
                Key[] common = [.. typed.Common.Where(key => key != NameReader.Key)];
                Add(title, ["Type", "Parameters", "Meaning"], typed.Types
                    .Select(type => (string[])[$"`{type.Name}`", string.Join("<br>", type.Keys.Select(Parameter)), type.Meaning])
                    .Concat(common.Length == 0 ? [] : [["Every type", string.Join("<br>", common.Select(Parameter)), ""]]));
                break;
        }
    }

    // A column without any entry is left out.
    private void Add(string title, string[] headings, IEnumerable<string[]> lines)
    {
        string[][] rows = [.. lines];
        int[] used = [.. Enumerable.Range(0, headings.Length).Where(column => rows.Any(row => row[column].Length > 0))];
        static string Cell(string text) => text.Length == 0 ? " |" : $" {text.Replace("|", "\\|", StringComparison.Ordinal)} |";
        string Line(string[] cells) => $"|{string.Concat(used.Select(column => Cell(cells[column])))}\n";
        if (rows.Length > 0 && !tables.Exists(each => each.Title == title))
            tables.Add((title, Line(headings) + Line([.. headings.Select(_ => "---")]) + string.Concat(rows.Select(Line))));
    }
}
