using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>The <c>sample</c> section: how many random instances there are, and how each path is drawn.</summary>
internal sealed class Sample
{
    private static readonly Key<int> Instances = new("count", Form.WholeNumber(1, Limits.Points), "The number of random instances");
    private readonly List<string> paths = [];
    private readonly List<Law> laws = [];

    public static Form Written { get; } =
        new(new MapShape([Instances], Form.OneOf(Form.ListOf(Form.Any), Form.Distribution).Shape), "a map by dotted path");

    /// <summary>0 if the experiment has no sample.</summary>
    public int Count { get; private set; }

    public IReadOnlyList<string> Paths => paths;

    /// <summary>Remarks on how the laws were understood.</summary>
    public IReadOnlyList<string> Notes { get; private set; } = [];

    public static Sample Read(Field? field)
    {
        var sample = new Sample();
        if (field?.Map() is not { } map) return sample;
        sample.Count = map.Read(Instances);
        MapNode drawn = ((MapNode)field.Node).Without(Instances.Name);
        if (drawn.Entries.Count == 0) field.Reject("needs a path and its distribution, such as units: {type: poisson, mean: 20}");
        foreach (MapEntry entry in drawn.Entries)
        {
            if (ReadLaw(map.Find(new Key(entry.Key, Form.Any, ""))!) is not { } law) continue;
            sample.paths.Add(entry.Key);
            sample.laws.Add(new Law((long)Fingerprint.Of(Spelling.Fold(entry.Key)).Low, law));
        }

        map.Close();
        sample.Notes = [.. map.Context.Notes];
        return sample;
    }

    /// <summary>
    /// A value that depends on the seed, the instance and the path's name alone, so that a longer sample starts with the shorter.
    /// </summary>
    public Node Draw(long seed, int instance, int path) =>
        laws[path].Draw(new ReplicationKey(seed, instance).Stream(Purpose.Instances, laws[path].Subject));

    private static Func<Xoshiro, Node>? ReadLaw(Field field)
    {
        if (field.IsList)
        {
            IReadOnlyList<Field> choices = field.Items();
            return choices.Count == 0 ? null : stream => choices[(int)(stream.NextUniform() * choices.Count)].Node;
        }

        if (field.Read(Form.Distribution) is not { } law) return null;
        var sampler = Variate.For(law);
        return stream => new ScalarNode(field.Node.Place, Words.Exact(sampler.Next(ref stream)));
    }

    private sealed record Law(long Subject, Func<Xoshiro, Node> Draw);
}
