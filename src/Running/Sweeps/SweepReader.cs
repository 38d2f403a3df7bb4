using System.Globalization;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>Reads <c>sweep</c>.</summary>
internal static class SweepReader
{
    private static readonly Key<double> From = new("from", Form.Number(Allowed.Any), ""), To = new("to", Form.Number(Allowed.Any), "");
    private static readonly Key<int> Count = new("count", Form.WholeNumber(1, Limits.Points), "");
    private static readonly Key<string> Scale = new("scale", Form.Choice("linear", "log"), "") { Default = "linear" };

    private static readonly Key Points = new("points", Form.ListOf(Form.ByName(Form.Any)), "Combinations, each a map from path to value")
    {
        Omitted = "none",
    };

    public static Form Instance { get; } =
        new(new MapShape([Points, ItemList.Key], Form.OneOf(Form.ListOf(Form.Any), Form.Map(From, To, Count, Scale)).Shape),
            "a map by dotted path");

    public static List<Axis> Read(Field? sweep)
    {
        List<Axis> axes = [];
        foreach ((string path, Field field) in sweep?.Map()?.Self.AsEntries ?? [])
        {
            Axis? axis = Spelling.Same(path, Points.Name) ? ReadCombinations(field)
                : ItemList.Is(path, field.Node) ? ItemList.Read(field)
                : field.IsMap ? ReadRange(path, field.Map()!)
                : ReadList(path, field);
            if (axis is { Count: > 0 }) axes.Add(axis);
        }

        return axes;
    }

    private static Axis? ReadList(string path, Field field)
    {
        if (!field.IsList)
        {
            field.Expected("a list such as [5, 10, 20] or a range such as {from: 5, to: 20, count: 4}");
            return null;
        }

        Node[] values = [.. field.Items().Select(item => item.Node)];
        return new Axis([path], values.Length, (step, _) => values[step]);
    }

    private static Axis? ReadRange(string path, Section map)
    {
        bool isLog = map.Read(Scale) == "log";
        Allowed ends = isLog ? Allowed.Positive : Allowed.Any;
        double from = map.Get(From)?.Number(ends) ?? double.NaN, to = map.Get(To)?.Number(ends) ?? double.NaN;
        int count = map.Read(Count);
        if (map.IsValid && count == 1 && from != to) map.Reject(Count, "must be at least 2 to reach from one end to the other");
        Place place = map.Self.Node.Place;
        return map.Build(() => new Axis([path], count, (step, _) => new ScalarNode(place, Words.Exact(At(step)))));

        double At(int step) => step == 0 ? from
            : step == count - 1 ? to
            : isLog ? Rounded(Math.Exp(Math.Log(from) + ((Math.Log(to) - Math.Log(from)) * step / (count - 1))))
            : Between(from, to, step, count - 1);
    }

    // In decimal arithmetic, so that three tenths is 0.3 and a range through zero meets it.
    private static double Between(double from, double to, int step, int steps)
    {
        if (!FitsDecimal(from) || !FitsDecimal(to)) return Rounded((from / steps * (steps - step)) + (to / steps * step));
        decimal value = (((decimal)from * (steps - step)) + ((decimal)to * step)) / steps;
        return double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    private static bool FitsDecimal(double value) => Math.Abs(value) is 0 or (>= 1e-9 and < 1e15);

    // Twelve digits hide the last bits, in which logarithms differ between systems.
    private static double Rounded(double value) =>
        double.Parse(value.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static Axis ReadCombinations(Field field)
    {
        MapNode[] points = [.. field.Items().Where(item => item.Map() is not null).Select(item => (MapNode)item.Node)];
        string[] paths =
            [.. points.SelectMany(point => point.Entries, (_, entry) => entry.Key).DistinctBy(Spelling.Fold).Take(Limits.Paths + 1)];
        return new Axis(paths, points.Length, (step, path) => points[step][paths[path]]);
    }
}
