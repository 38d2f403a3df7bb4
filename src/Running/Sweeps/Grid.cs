using Rotable.Models;

namespace Rotable.Running;

/// <summary>
/// The points of an experiment: the product of the sweep's axes, the last varying fastest, crossed with the sample's instances.
/// A point is made from its number when it is wanted, so a grid of any size takes no room.
/// </summary>
internal sealed class Grid
{
    private static readonly string[] Fixed = ["format", "name", "model", "time_unit", "sweep", "sample", "expect"];

    private readonly MapNode common;
    private readonly List<Axis> axes;
    private readonly Sample sample;
    private readonly Node?[] written;
    private readonly int itemPosition;
    private bool isLabelsOnly;

    private Grid(MapNode common, List<Axis> axes, Sample sample)
    {
        (this.common, this.axes, this.sample) = (common, axes, sample);
        List<string> swept = [];
        foreach (Axis axis in axes) swept.AddRange(axis.Paths);
        SweptPaths = swept;
        itemPosition = axes.Exists(axis => axis.Edits is not null) ? swept.IndexOf(ItemList.Coordinate) : -1;
        written = new Node?[swept.Count];
        for (int i = 0; i < written.Length; i++) written[i] = NodePath.Find(common, swept[i]);
    }

    /// <summary>The number of points, each instance counted.</summary>
    public int Count { get; private set; } = 1;

    public IReadOnlyList<string> SweptPaths { get; }

    public IReadOnlyList<string> SampledPaths => sample.Paths;

    public int Instances => sample.Count;

    /// <summary>Whether the file has no sweep and no sample.</summary>
    public bool IsPlain => axes.Count == 0 && Instances == 0;

    /// <summary>Whether points may differ in which policies they have.</summary>
    public bool VariesPolicyNames => !IsPlain && EditedPaths.Concat(SampledPaths).Any(path => Spelling.Fold(path).Split('.')
        is ["policies"] or ["policies", _] or ["policies", .., "name" or "type"]);

    private IEnumerable<string> EditedPaths => axes.SelectMany(axis => axis.EditedPaths);

    /// <summary>Reads <c>sweep</c> and <c>sample</c>; null after an error.</summary>
    public static Grid? Read(Section root)
    {
        int errors = root.ErrorCount;
        var grid = new Grid(
            (MapNode)root.Self.Node, SweepReader.Read(root.Find(SharedKeys.Sweep)), Sample.Read(root.Find(SharedKeys.Sample)));
        if (!grid.IsPlain) grid.Check(root);
        return root.ErrorCount == errors ? grid : null;
    }

    /// <summary>The points of an experiment made of objects, whose values name them and change nothing in the tree.</summary>
    public static Grid Of(MapNode tree, IReadOnlyList<IReadOnlyList<KeyValuePair<string, object>>> points)
    {
        string[] paths = [.. points[0].Select(pair => pair.Key)];
        Require.That(points.All(point => point.Select(pair => pair.Key).SequenceEqual(paths)), nameof(points), "must have the same names");
        Require.That(paths.Length > 0 || points.Count == 1, nameof(points), "need values that tell them apart");
        Require.That(!paths.Intersect(CsvResults.Columns.Append(Coordinates.Sample)).Any(), nameof(points),
            $"must not be named like a column of the results: {Words.List(CsvResults.Columns.Append(Coordinates.Sample), "or")}");
        var axis = new Axis(paths, points.Count, (step, i) => new ScalarNode(tree.Place, Coordinates.Written(points[step][i].Value)));
        return new Grid(tree, paths.Length == 0 ? [] : [axis], Sample.Read(null)) { Count = points.Count, isLabelsOnly = true };
    }

    /// <summary>The experiment as it stands at a point.</summary>
    /// <exception cref="InputException">A path leads nowhere.</exception>
    public MapNode Tree(int index)
    {
        MapNode tree = common;
        if (IsPlain || isLabelsOnly) return tree;
        IEnumerable<(string, Node?)> swept = axes.Zip(Steps(index)).SelectMany(each => each.First.EditsAt(each.Second));
        foreach ((string path, Node? value) in swept.Concat(SampledPaths.Zip(Values(index).Skip(SweptPaths.Count))))
        {
            if (value is not null) tree = NodePath.Set(tree, path, value);
        }

        return tree;
    }

    /// <summary>Gives a result the coordinates of a point.</summary>
    public PointResult Label(PointResult result, int index)
    {
        if (IsPlain) return result;
        Node?[] values = Values(index);
        int? instance = Instances > 0 ? (index % Instances) + 1 : null;
        var point = new List<KeyValuePair<string, object>>(values.Length + 1);
        for (int i = 0; i < SweptPaths.Count; i++) point.Add(new(SweptPaths[i], Coordinate(values[i], i)));
        if (instance is not null) point.Add(new(Coordinates.Sample, (double)instance));
        for (int i = 0; i < SampledPaths.Count; i++) point.Add(new(SampledPaths[i], Coordinates.Of(values[SweptPaths.Count + i]!)));
        IReadOnlyList<string> notes = instance == 1 ? [.. sample.Notes, .. result.Notes] : result.Notes;
        return result with { Point = point, Instance = instance, Index = index, Notes = notes };
    }

    /// <summary>"units = 5, rate = 0.3".</summary>
    public string NameOf(int index) => Coordinates.Text(Label(new PointResult(), index).Point);

    /// <summary>The values that a swept path takes.</summary>
    public IEnumerable<object> ValuesOf(string path)
    {
        int position = 0;
        foreach (Axis axis in axes)
        {
            for (int i = 0; i < axis.Paths.Count; i++, position++)
            {
                for (int step = 0; axis.Paths[i] == path && step < axis.Count; step++)
                    yield return Coordinate(axis.Value(step, i), position);
            }
        }
    }

    /// <summary>How many points there are, in a sentence.</summary>
    public string Describe()
    {
        List<string> factors = [.. axes.Select(axis => axis.Edits is not null ? Words.Count(axis.Count, ItemList.Coordinate)
            : $"{Words.Count(axis.Count, axis.Paths.Count == 1 ? "value" : "combination")} of {Words.List(axis.Paths)}")];
        if (Instances > 0) factors.Add(Words.Count(Instances, "random instance"));
        return $"{Words.Count(Count, "point")}: {string.Join(" × ", factors)}.";
    }

    // A part's number is a name: 007 is not 7.
    private object Coordinate(Node? value, int position) => position == itemPosition ? ((ScalarNode)value!).Text!
        : (value ?? written[position]) is { } node ? Coordinates.Of(node)
        : "default";

    private int[] Steps(int index)
    {
        var steps = new int[axes.Count];
        for (int a = axes.Count - 1, rest = index / Math.Max(1, Instances); a >= 0; a--)
            (rest, steps[a]) = Math.DivRem(rest, axes[a].Count);
        return steps;
    }

    private Node?[] Values(int index)
    {
        var values = new Node?[SweptPaths.Count + SampledPaths.Count];
        Node? seed = (common["run"] as MapNode)?["seed"];
        int at = 0;
        foreach ((Axis axis, int step) in axes.Zip(Steps(index)))
        {
            for (int i = 0; i < axis.Paths.Count; i++) values[at++] = axis.Value(step, i);
            seed = axis.EditsAt(step).FirstOrDefault(edit => Spelling.Same(edit.Path, "run.seed")).Value ?? seed;
        }

        if (Instances == 0) return values;
        long key = seed is ScalarNode { Text: { } text } && Field.ParseNumber(text) is { } number ? (long)number : new RunSettings().Seed;
        for (int i = 0; i < SampledPaths.Count; i++) values[SweptPaths.Count + i] = sample.Draw(key, index % Instances, i);
        return values;
    }

    private void Check(Section root)
    {
        string[] swept = [.. EditedPaths], paths = [.. swept, .. SampledPaths];
        if (SweptPaths.Count(path => path == ItemList.Coordinate) > 1 && itemPosition >= 0)
            root.Reject(SharedKeys.Sweep, $"has both items and the path '{ItemList.Coordinate}', which would share a column");
        Key section = axes.Count > 0 ? SharedKeys.Sweep : SharedKeys.Sample;
        double count = axes.Aggregate(Math.Max(1.0, Instances), (product, axis) => product * axis.Count);
        if (count <= Limits.Points) Count = (int)count;
        else root.Reject(section, $"makes {Words.Count(count, "point")}; the limit is {Words.Number(Limits.Points)}");
        if (paths.Length > Limits.Paths) root.Reject(section, $"varies more paths than the limit of {Words.Number(Limits.Paths)}");

        foreach ((int i, string path) in paths.Take(Limits.Paths).Index())
        {
            section = i < swept.Length ? SharedKeys.Sweep : SharedKeys.Sample;
            string? lost = paths.Take(i).FirstOrDefault(earlier => NodePath.Covers(path, earlier));
            if (Spelling.Find(path.Split('.')[0], Fixed) is { } key) root.Reject(section, $"'{key}' cannot be varied");
            else if (lost?.Length == path.Length) root.Reject(section, $"{path} is varied twice");
            else if (lost is not null) root.Reject(section, $"{path} would overwrite {lost}; vary the whole before its part");
        }
    }
}
