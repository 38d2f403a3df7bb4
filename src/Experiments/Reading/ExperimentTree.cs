namespace Rotable.Experiments;

/// <summary>Makes the tree of an experiment from its text and the edits given on the command line.</summary>
internal static class ExperimentTree
{
    public static MapNode Read(string text, string path, IEnumerable<string> overrides, List<Problem> problems)
    {
        Node node = YamlReader.Read(text, path, problems);
        if (node is not MapNode tree)
        {
            string found = node is ScalarNode { Text: null } ? "the file is empty" : "the file is not a map of keys and values";
            throw new InputException([.. problems, new Problem(node.Place, "", $"{found}; 'rotable new pool' prints one to start from")]);
        }

        foreach (string edit in overrides)
        {
            try
            {
                tree = Apply(tree, edit, problems);
            }
            catch (InputException error)
            {
                problems.AddRange(error.Problems);
            }
        }

        return tree;
    }

    private static MapNode Apply(MapNode tree, string edit, List<Problem> problems)
    {
        var place = new Place($"--set {edit}", 0);
        return edit.Split('=', 2) is [var path, var value]
            ? NodePath.Set(tree, path.Trim(), YamlReader.Read(value, place.Source, problems, numberLines: false))
            : throw new InputException(new Problem(place, "", "must have the form path=value, such as units=10"));
    }
}
