using Rotable.Models;

namespace Rotable.Reports;

/// <summary>A swept or sampled path, and the values that it takes.</summary>
internal sealed class Parameter(string path, bool isSampled)
{
    /// <summary>Past this many different values, numbers are put in bins and other values are left out.</summary>
    public const int MostValues = 200;

    private readonly HashSet<object> seen = [];
    private double sum, sumOfLogs;
    private long count;

    public string Path => path;

    public bool IsSampled => isSampled;

    /// <summary>The different values in order of appearance; one more than <see cref="MostValues"/> at most.</summary>
    public List<object> Values { get; } = [];

    public Extent Extent { get; } = new();

    public bool IsNumeric { get; private set; } = true;

    /// <summary>Whether the values span a factor of ten and are spread more evenly in their logarithms.</summary>
    public bool IsLogarithmic
    {
        get
        {
            if (!IsNumeric || Values.Count < 3 || !Extent.Spans(10)) return false;
            double linear = ((sum / count) - Extent.Least) / (Extent.Most - Extent.Least);
            double log = ((sumOfLogs / count) - Math.Log(Extent.Least)) / Math.Log(Extent.Most / Extent.Least);
            return Math.Abs(log - 0.5) < Math.Abs(linear - 0.5);
        }
    }

    public void Observe(PointResult point)
    {
        if (At(point) is not { } value) return;
        if (Values.Count <= MostValues && seen.Add(value)) Values.Add(value);
        if (value is double number && Extent.Fits(number))
        {
            Extent.Add(number);
            (sum, sumOfLogs, count) = (sum + number, sumOfLogs + Math.Log(number), count + 1);
        }
        else
        {
            IsNumeric = false;
        }
    }

    public object? At(PointResult point)
    {
        for (int i = 0; i < point.Point.Count; i++)
        {
            if (point.Point[i].Key == path) return point.Point[i].Value;
        }

        return null;
    }

    /// <summary>The values, or their range if they are many.</summary>
    public string Describe() => Values.Count <= 8 || !IsNumeric
        ? string.Join(", ", Values.Take(8).Select(Captions.Value)) + (Values.Count > 8 ? ", …" : "")
        : (Values.Count > MostValues ? "" : $"{Words.Number(Values.Count)} values ")
            + $"from {Captions.Value(Extent.Least)} to {Captions.Value(Extent.Most)}";
}
