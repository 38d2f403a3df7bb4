namespace Rotable.Running;

/// <summary>What one pass over an experiment shares: what it may name, and the errors and remarks that it has gathered.</summary>
internal sealed class ReadContext(InputFiles files)
{
    public InputFiles Files => files;

    public IReadOnlyList<ModelType> Models { get; init; } = [];

    /// <summary>The user's classes that a file may name.</summary>
    public IReadOnlyList<Type> OwnTypes { get; init; } = [];

    public string? TimeUnit { get; set; }

    public List<Problem> Problems { get; } = [];

    /// <summary>Sentences for the output about how the file was understood.</summary>
    public List<string> Notes { get; } = [];

    public void ThrowIfInvalid()
    {
        if (Problems.Count > 0) throw new InputException(Problems);
    }
}
