namespace Rotable.Experiments;

/// <summary>One point of an experiment, validated and ready to run.</summary>
internal sealed record PointPlan(
    string Model, string? Name, string? TimeUnit, RunSettings Settings, Study Study, IReadOnlyList<string> Notes)
{
    /// <summary>Reads the keys that describe a point and closes the section; null if the context then has any fault.</summary>
    public static PointPlan? Read(Section root)
    {
        root.Optional("format")?.Choice("1");
        string? name = root.Optional("name")?.Text();
        string? timeUnit = root.Optional("time_unit")?.Choice("second", "minute", "hour", "day", "week");
        var settings = RunSettings.Read(root.Optional("run")?.Map());
        if (ModelKinds.Find(root.Kind("model", ModelKinds.Names)) is not { } kind) return null;

        if (settings.UsesVectorEngine && !kind.HasVectorEngine)
            root.Reject("run", $"the vector engine runs pools only; use 'engine: events' for the {kind.Name} model");
        Study? study = kind.Read(root, new StudySettings(settings, timeUnit));
        root.Close();
        if (study is null || root.Context.Problems.Count > 0) return null;
        return new PointPlan(kind.Name, name, timeUnit, settings, study, [.. root.Context.Notes]);
    }
}
