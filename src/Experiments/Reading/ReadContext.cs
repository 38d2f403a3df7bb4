namespace Rotable.Experiments;

/// <summary>What one pass over an experiment shares: the files it may read, and the faults and remarks it has gathered.</summary>
internal sealed class ReadContext(InputFiles files)
{
    public InputFiles Files => files;

    public OwnPolicies OwnPolicies { get; init; } = OwnPolicies.None;

    public List<Problem> Problems { get; } = [];

    /// <summary>Sentences for the output about how the file was understood.</summary>
    public List<string> Notes { get; } = [];

    public void ThrowIfFaulty()
    {
        if (Problems.Count > 0) throw new InputException(Problems);
    }
}
