using System.Text;

namespace Rotable.Running;

/// <summary>
/// Writes a point in the compact form of journals and shards, which a large run reads back several times. A change to it needs the same
/// change in <see cref="PointDecoder"/>, which must go on reading stored shards: add parts at the end only.
/// </summary>
internal sealed class PointEncoder : BinaryWriter
{
    private readonly Dictionary<string, int> texts = [];

    private PointEncoder(Stream stream)
        : base(stream, Encoding.UTF8)
    {
    }

    public static byte[] Encode(PointResult point)
    {
        var bytes = new MemoryStream(2048);
        using (var encoder = new PointEncoder(bytes)) encoder.Point(point);
        return bytes.ToArray();
    }

    private void Point(PointResult point)
    {
        Write(point.Index);
        List(point.Point, pair =>
        {
            Text(pair.Key);
            Text(pair.Value as string);
            if (pair.Value is double number) Write(number);
        });
        Number(point.Instance);
        Text(point.Statistic);
        Text(point.Failure);
        Write(point.Complete);
        Text(point.MainMetric);
        Write(point.LowerIsBetter);
        List(point.Highlights, Text);
        List(point.Conclusion, Text);
        List(point.Notes, Text);
        List(point.Rows, Row);
        List(point.Policies, Policy);
        List(point.Comparisons, pair =>
        {
            Text(pair.Policy);
            Text(pair.Versus);
            Numbers(pair.Exact, pair.Estimate, pair.HalfWidth, pair.Replications);
        });
        foreach (PolicyResult policy in point.Policies) Details(policy);
    }

    private void Details(PolicyResult policy)
    {
        List(policy.Trace, line =>
        {
            Write(line.Time);
            Text(line.Event);
            Write7BitEncodedInt64(line.Id);
            Text(line.Subject);
            List(line.Values, cell =>
            {
                Text(cell.Column);
                Write(cell.Value);
            });
        });
        List(policy.Replications, row =>
        {
            Text(row.Metric);
            Text(row.Subject);
            List(row.Values, Write);
        });
    }

    private void Row(ResultRow row)
    {
        Text(row.Policy);
        Text(row.Metric);
        Text(row.Subject);
        Numbers(row.Exact, row.Lower, row.Upper, row.Estimate, row.HalfWidth, row.Replications, (int?)row.Verdict, row.PValue);
    }

    private void Policy(PolicyResult policy)
    {
        Text(policy.Name);
        Text(policy.Type);
        Text(policy.Setting);
        Numbers(policy.Warmup, policy.Horizon);
        List(policy.Notes, Text);
        List(policy.Tables, table =>
        {
            Text(table.Name);
            List(table.Columns, Text);
            List(table.Rows, row => List(row, Number));
        });
    }

    private void List<T>(IReadOnlyList<T> items, Action<T> write)
    {
        Write7BitEncodedInt(items.Count);
        for (int i = 0; i < items.Count; i++) write(items[i]);
    }

    // Names repeat in every row, so a text is spelt out once and numbered after that; 0 is null.
    private void Text(string? text)
    {
        bool isNew = text is not null && texts.TryAdd(text, texts.Count + 1);
        Write7BitEncodedInt(text is null ? 0 : texts[text]);
        if (isNew) Write(text!);
    }

    private void Numbers(params ReadOnlySpan<double?> numbers)
    {
        foreach (double? number in numbers) Number(number);
    }

    private void Number(double? number)
    {
        Write(number.HasValue);
        if (number is { } value) Write(value);
    }
}
