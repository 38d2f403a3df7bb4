using Rotable.Models;

namespace Rotable.Reports;

/// <summary>A parameter's places along an axis: its values if they are few enough, or else bins of equal width on its scale.</summary>
internal sealed class Levels
{
    private readonly Dictionary<object, int> indices = [];
    private readonly List<object> values;
    private readonly double from, width;

    /// <param name="parameter">What is placed.</param>
    /// <param name="most">The most values that get a place each.</param>
    /// <param name="bins">The number of bins otherwise.</param>
    public Levels(Parameter parameter, int most, int bins)
    {
        (Parameter, IsLogarithmic) = (parameter, parameter.IsLogarithmic);
        IsBinned = parameter.IsNumeric && parameter.Values.Count > most;
        if (IsBinned)
        {
            from = Scaled(parameter.Extent.Least);
            width = (Scaled(parameter.Extent.Most) - from) / bins;
            values = [];
            for (int bin = 0; bin < bins; bin++) values.Add(IsLogarithmic ? Math.Exp(Middle(bin)) : Middle(bin));
            return;
        }

        values = [.. parameter.Values.Take(most)];
        if (parameter.IsNumeric) values.Sort();
        for (int i = 0; i < values.Count; i++) indices[values[i]] = i;
    }

    public Parameter Parameter { get; }

    public bool IsLogarithmic { get; }

    public bool IsBinned { get; }

    public int Count => values.Count;

    /// <summary>Says what was done to fit the values in; empty if nothing was.</summary>
    public string Remark => IsBinned
        ? $"The values of {Parameter.Path} are grouped in {Words.Number(Count)} bins. "
        : Parameter.Values.Count > Count ? $"The first {Words.Number(Count)} values of {Parameter.Path} are shown. " : "";

    public double Number(int level) => (double)values[level];

    public string Label(int level) => values[level] is double number ? Words.Number(number, Digits) : Captions.Value(values[level]);

    public Side AsSide()
    {
        ChartAxis? scale = IsBinned ? new ChartAxis(Parameter.Path, Parameter.Extent, IsLogarithmic, padding: 0) : null;
        return new Side(scale?.Title ?? Parameter.Path, [.. Enumerable.Range(0, Count).Select(Label)], scale);
    }

    /// <summary>A point's level, or -1 if it has none.</summary>
    public int Of(PointResult point) => Parameter.At(point) switch
    {
        double number when IsBinned => (int)Math.Clamp((Scaled(number) - from) / width, 0, Count - 1),
        { } value => indices.GetValueOrDefault(value, -1),
        null => -1,
    };

    // Three digits, and more where the values lie close together.
    private int Digits => Parameter is { IsNumeric: true, Extent: { Varies: true } extent }
        ? Math.Max(3, 1 + (int)Math.Ceiling(Math.Log10(Count * extent.Size / (extent.Most - extent.Least))))
        : 6;

    private double Middle(int bin) => from + ((bin + 0.5) * width);

    private double Scaled(double value) => IsLogarithmic ? Math.Log(value) : value;
}
