using System.Text;

namespace Rotable.Running;

/// <summary>Writes resolved.yaml: the experiment as it was run, after the edits of the command line.</summary>
internal static class ResolvedExperiment
{
    public static string Text(string body, string version, bool simulated, IEnumerable<KeyValuePair<string, string>> digests)
    {
        var text =
            new StringBuilder($"{OwnFiles.Comment} {version}: the experiment as 'rotable {(simulated ? "run" : "solve")}' read it.\n");
        string heading = "# The files that it read, by SHA-256 and by path from the original experiment file:\n";
        foreach ((string name, string digest) in digests)
        {
            text.Append(heading).Append("#   ").Append(digest).Append("  ").Append(NodeText.Flow(new ScalarNode(default, name)))
                .Append('\n');
            heading = "";
        }

        return text.Append(body).ToString();
    }
}
