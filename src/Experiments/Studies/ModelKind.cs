namespace Rotable.Experiments;

/// <summary>What the shared keys of a file say, for a model that needs to know.</summary>
internal sealed record StudySettings(RunSettings Run, string? TimeUnit);

/// <summary>One value of <c>model</c>: how its keys are read. Its starter file is the resource <c>Starters/NAME.yaml</c>.</summary>
internal abstract class ModelKind
{
    public abstract string Name { get; }

    public abstract IEnumerable<string> PolicyTypes { get; }

    public virtual bool HasVectorEngine => false;

    /// <summary>Reads the model's own keys, with <c>policies</c> and <c>size</c>, and leaves the root open. Null after a fault.</summary>
    public abstract Study? Read(Section root, StudySettings settings);
}
