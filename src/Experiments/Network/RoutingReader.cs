using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads <c>routing</c>: a matrix, or the path of a table whose rows and columns may be named.</summary>
internal static class RoutingReader
{
    private const string What = "a matrix with a row for each station, the shares of its riders that go to each, or the path of a CSV file";
    private const int MostErrors = 20;

    private static readonly Form<double[]> Row = Form.List(Form.Number(Allowed.NonNegative));

    public static Key Key { get; } = new(
        "routing",
        Form.OneOf(Form.ListOf(Row), Form.Text).Called(What),
        "A row for each station: the shares of its riders that go to each. A matrix, or the path of a CSV file")
    { Omitted = "with a number of stations, equal shares, round trips included" };

    /// <summary>Null after an error, and where routing is rightly left out.</summary>
    public static double[][]? Read(Section root, StationList? stations)
    {
        Field? field = stations is { AreAlike: false, Count: > 1 } ? root.Require(Key) : root.Find(Key);
        if (field is null) return null;
        int problems = root.ErrorCount;
        double[][]? rows = field.IsList ? Inline(field, stations) : FromFile(field, stations);
        return root.ErrorCount == problems ? rows : null;
    }

    private static double[][] Inline(Field field, StationList? stations)
    {
        IReadOnlyList<Field> lines = field.Items();
        double[][] rows = [.. lines.Select(line => line.Read(Row)!)];
        if (stations is not null && rows.Length > 0) Check(field, rows, stations, row => lines[row]);
        return rows;
    }

    private static double[][]? FromFile(Field field, StationList? stations)
    {
        if (field.IsMap || field.IsEmpty || field.AsNumber is not null)
        {
            field.Expected(What);
            return null;
        }

        if (field.ReadFile("matrix", DataFile.ReadMatrix) is not { } matrix || stations is null) return null;

        // Names on one side alone order both sides.
        int[]? columnOrder = Order(field, matrix.ColumnNames, stations, "column"),
            rowOrder = Order(field, matrix.RowNames, stations, "row");
        if (columnOrder is [] || rowOrder is []) return null;
        (columnOrder, rowOrder) = (columnOrder ?? rowOrder, rowOrder ?? columnOrder);
        double[][] rows = [.. Arranged(matrix.Rows, rowOrder).Select(row => Arranged(row, columnOrder))];
        Check(field, rows, stations, _ => field, rowOrder);
        return rows;
    }

    // Where each station stands among the names: null without names, and empty after an error.
    private static int[]? Order(Field field, string[]? names, StationList stations, string side)
    {
        if (names is null) return null;
        int[] places = [.. stations.Names.Select(_ => -1)];
        List<string> errors = [];
        foreach ((int place, string name) in names.Index().TakeWhile(_ => errors.Count < MostErrors))
        {
            int station = stations.Find(name);
            if (station < 0) errors.Add($"{side} {place + 1}: {stations.Unknown(name)}");
            else if (places[station] >= 0) errors.Add($"has two {side}s for {stations.Names[station]}");
            else places[station] = place;
        }

        if (errors.Count == 0 && places.Contains(-1))
            errors.Add($"has no {side} for {Words.List(stations.Names.Where((_, i) => places[i] < 0), most: 8)}");
        errors.ForEach(field.Reject);
        return errors.Count == 0 ? places : [];
    }

    // A list of the wrong length is left for Check to name.
    private static T[] Arranged<T>(T[] items, int[]? order) =>
        order?.Length == items.Length ? Array.ConvertAll(order, i => items[i]) : items;

    private static void Check(Field field, double[][] rows, StationList stations, Func<int, Field> placeOf, int[]? rowOrder = null)
    {
        if (rows.Length != stations.Count)
        {
            field.Reject(RouteMap.HeightError(rows.Length, stations.Count));
            return;
        }

        // A row that is empty or holds NaN has been reported already.
        (int Row, string? Error)[] errors = [.. rows
            .Select((row, i) =>
                (i, row.Length == 0 || row.Contains(double.NaN) ? null : RouteMap.RowError(row, stations.Count, stations.HasRiders(i))))
            .Where(pair => pair.Item2 is not null)];
        foreach ((int row, string? error) in errors.Take(MostErrors))
            placeOf(row).Reject($"row {(rowOrder?[row] ?? row) + 1} ({stations.Names[row]}) {error}");
        if (errors.Length > MostErrors) field.Reject($"has {Words.Count(errors.Length - MostErrors, "more invalid row")}");
    }
}
