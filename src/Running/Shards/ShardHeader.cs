using System.Text;

namespace Rotable.Running;

/// <summary>What a shard says of the run that it is part of: enough to merge it without the experiment file or its data.</summary>
/// <param name="Run">The whole run, without points.</param>
/// <param name="Experiment">The resolved experiment.</param>
/// <param name="Digests">The data files that this shard read.</param>
/// <param name="IsFinished">False from when the shard starts until it has all its points.</param>
internal sealed record ShardHeader(
    ExperimentResults Run, string Experiment, IReadOnlyList<KeyValuePair<string, string>> Digests, bool IsFinished)
{
    /// <summary>The layout of a shard's file. Parts may be added at the end of a record, where the first release wrote none.</summary>
    public const int Format = 1;

    /// <summary>When the shard was finished, in UTC; null if it does not say.</summary>
    public DateTime? Written { get; init; }

    /// <summary>Null if the format is another.</summary>
    public static ShardHeader? Decode(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes), Encoding.UTF8);
        if (reader.ReadInt32() != Format) return null;
        var run = new ExperimentResults
        {
            Name = reader.ReadString(),
            Model = reader.ReadString(),
            TimeUnit = reader.ReadString() is { Length: > 0 } unit ? unit : null,
            Version = reader.ReadString(),
            Simulated = reader.ReadBoolean(),
            SweptPaths = Texts(),
            SampledPaths = Texts(),
            Instances = reader.ReadInt32(),
            PointCount = reader.ReadInt32(),
            Points = [],
        };
        var header = new ShardHeader(run, reader.ReadString(), [.. Texts().Zip(Texts(), KeyValuePair.Create)], reader.ReadBoolean());
        return reader.BaseStream.Position == bytes.Length
            ? header
            : header with
            {
                Run = run with
                {
                    Description = DescriptionJson.Read(reader.ReadString()),
                    HasTrace = reader.ReadBoolean(),
                    HasReplications = reader.ReadBoolean(),
                },
                Written = reader.BaseStream.Position < bytes.Length ? new DateTime(reader.ReadInt64(), DateTimeKind.Utc) : null,
            };

        string[] Texts() => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadString())];
    }

    public byte[] Encode()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Encoding.UTF8);
        writer.Write(Format);
        foreach (string text in (string[])[Run.Name, Run.Model, Run.TimeUnit ?? "", Run.Version]) writer.Write(text);
        writer.Write(Run.Simulated);
        Texts(Run.SweptPaths);
        Texts(Run.SampledPaths);
        writer.Write(Run.Instances);
        writer.Write(Run.PointCount);
        writer.Write(Experiment);
        Texts([.. Digests.Select(file => file.Key)]);
        Texts([.. Digests.Select(file => file.Value)]);
        writer.Write(IsFinished);
        writer.Write(DescriptionJson.Write(Run.Description));
        writer.Write(Run.HasTrace);
        writer.Write(Run.HasReplications);
        if (Written is { } time) writer.Write(time.Ticks);
        return bytes.ToArray();

        void Texts(IReadOnlyList<string> texts)
        {
            writer.Write(texts.Count);
            foreach (string text in texts) writer.Write(text);
        }
    }
}
