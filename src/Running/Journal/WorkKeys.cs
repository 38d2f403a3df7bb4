using System.Text;

namespace Rotable.Running;

/// <summary>
/// Names saved work by all that can change its rows: the code, the command, the resolved point and the data that it reads.
/// </summary>
/// <param name="code">The program's identity, and that of any code added to it.</param>
/// <param name="command">The command, with the options that change what is kept.</param>
internal sealed class WorkKeys(string code, string command)
{
    private readonly string prefix = $"{code} {command}\n";

    /// <summary>A short name that all work of this code and command shares, so that other work need not even be read.</summary>
    public string Family => $"{(uint)Fingerprint.Of(prefix).High:x8}";

    /// <summary>The key of a point. It does not depend on the grid, so a larger one finds the points of a smaller.</summary>
    public Fingerprint Of(PointReading point)
    {
        StringBuilder text = new StringBuilder(prefix).Append(NodeText.Flow(point.Tree!.Without("name", "sweep", "sample", "expect")));
        foreach ((string name, string digest) in point.Files.Digests) text.Append('\n').Append(digest).Append(name);
        return Fingerprint.Of(text.ToString());
    }

    /// <summary>The key that the shards of one run share.</summary>
    public Fingerprint Of(MapNode experiment) => Fingerprint.Of(prefix + NodeText.Flow(experiment));
}
