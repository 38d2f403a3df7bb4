using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads the <c>limits</c> of <c>trunk-reservation</c>, by class and resource.</summary>
internal static class LimitsReader
{
    private static readonly Form<int> Limit = Form.WholeNumber(0, Pool.MostUnits);

    public static Key Key { get; } = new("limits", PerClass.FormOf(Form.OneOf(Limit, Form.ByName(Limit))).Called("a limit for each class"),
        "one for each class, or for a class a map by resource. What a map leaves out has none");

    public static int[][] Read(Section map, PoolDraft draft)
    {
        Field?[] fields = PerClass.Read<Field?>(map.Get(Key), draft.Names, field => field, () => null);
        Pool? pool = draft.Whole;
        int[] places = [.. pool?.PlacesByResource ?? []];

        // One value may stand for all classes, and is then read, and found wrong, only once.
        Dictionary<Field, int> numbers = fields.OfType<Field>().Where(field => !field.IsMap).Distinct()
            .ToDictionary(field => field, field => field.Read(Form.WholeNumber(0, draft.Places ?? Pool.MostUnits)));
        return [.. fields.Select((field, j) => field is null ? places
            : !field.IsMap ? [.. places.Select(most => Math.Min(most, numbers[field]))]
            : j < pool?.Classes.Length ? ByResource(field, pool, j, [.. places])
            : places)];
    }

    private static int[] ByResource(Field field, Pool pool, int j, int[] limits)
    {
        string[] names = [.. pool.Resources.Select(resource => resource.Name)];
        foreach ((string key, Field value) in field.AsEntries)
        {
            int r = Array.IndexOf(names, Spelling.FindOwn(key, names));
            if (r < 0) value.Reject($"unknown resource. {(names.Length > 0 ? Spelling.Advice(key, names) : "The pool has 'units'")}");
            else if (!pool.Layout.Uses[j].Contains(r))
                value.Reject($"limits a resource that {Words.Quote(pool.Classes[j].Name)} never takes");
            else limits[r] = value.Read(Form.WholeNumber(0, limits[r]));
        }

        return limits;
    }
}
