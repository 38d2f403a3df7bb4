using System.Text;
using Rotable.Analytics;

namespace Rotable.Running;

/// <summary>Reads what <see cref="PointEncoder"/> wrote.</summary>
internal sealed class PointDecoder : BinaryReader
{
    private readonly List<string?> texts = [null];

    private PointDecoder(Stream stream)
        : base(stream, Encoding.UTF8)
    {
    }

    public static PointResult Decode(byte[] bytes)
    {
        using var decoder = new PointDecoder(new MemoryStream(bytes));
        PointResult point = decoder.Point();
        return decoder.BaseStream.Position == bytes.Length ? point
            : point with { Policies = [.. point.Policies.Select(decoder.WithDetails)] };
    }

    private PointResult Point() => new()
    {
        Index = ReadInt32(),
        Point = List(() => new KeyValuePair<string, object>(Text(), TextOrNull() ?? (object)ReadDouble())),
        Instance = (int?)Number(),
        Statistic = TextOrNull(),
        Failure = TextOrNull(),
        Complete = ReadBoolean(),
        MainMetric = Text(),
        LowerIsBetter = ReadBoolean(),
        Highlights = List(Text),
        Conclusion = List(Text),
        Notes = List(Text),
        Rows = List(Row),
        Policies = List(Policy),
        Comparisons = List(() => new Comparison(Text(), Text(), Number(), Number(), Number(), (int?)Number())),
    };

    private ResultRow Row() => new(Text(), Text(), TextOrNull())
    {
        Exact = Number(),
        Lower = Number(),
        Upper = Number(),
        Estimate = Number(),
        HalfWidth = Number(),
        Replications = (int?)Number(),
        Verdict = (Verdict?)(int?)Number(),
        PValue = Number(),
    };

    private PolicyResult Policy() => new(Text(), Text())
    {
        Setting = Text(),
        Warmup = Number(),
        Horizon = Number(),
        Notes = List(Text),
        Tables = List(() => new ResultTable(Text(), List(Text), List(() => List(Number)))),
    };

    private PolicyResult WithDetails(PolicyResult policy) => policy with
    {
        Trace = List(() =>
            new Sim.TracedEvent(ReadDouble(), Text(), Read7BitEncodedInt64(), TextOrNull(), List(() => (Text(), ReadDouble())))),
        Replications = List(() => new ReplicationValues(Text(), TextOrNull(), List(ReadDouble))),
    };

    private T[] List<T>(Func<T> read)
    {
        T[] items = Read7BitEncodedInt() is > 0 and var count ? new T[count] : [];
        for (int i = 0; i < items.Length; i++) items[i] = read();
        return items;
    }

    private string Text() => TextOrNull()!;

    private string? TextOrNull()
    {
        int number = Read7BitEncodedInt();
        if (number == texts.Count) texts.Add(ReadString());
        return texts[number];
    }

    private double? Number() => ReadBoolean() ? ReadDouble() : null;
}
