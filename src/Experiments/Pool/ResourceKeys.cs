using System.Collections.Immutable;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads a pool's <c>units</c> or <c>resources</c>, and its classes' <c>needs</c>.</summary>
internal sealed class ResourceKeys
{
    private const int MostOptions = 16;

    private static readonly Form<int> Count = Form.WholeNumber(0, Pool.MostUnits), Size = Form.WholeNumber(1, Pool.MostUnits);

    // Whether the pool's own keys were right, so that needs can be judged by them.
    private readonly bool isKnown;

    public ResourceKeys(Section file)
    {
        int errors = file.ErrorCount;
        InService = file.Read(Units);
        Named = file.Find(Resources) is { } field ? ReadResources(field) : null;
        isKnown = file.ErrorCount == errors && (InService is not null || Named is not null);
    }

    public static Key<Profile> Units { get; } = new("units", Form.Profile(Allowed.Whole(0, Pool.MostUnits)),
        "How many units there are, or a profile of those in service. A use under way is finished")
    {
        RequiredUnless = "resources",
    };

    public static Key Resources { get; } = new("resources", Form.ByName(Count), "In place of `units`: how many there are of each kind")
    {
        Omitted = "none",
        NotWith = ("units", "cannot stand beside 'units'; give one or the other"),
    };

    public static Key Needs { get; } = new(
        "needs", Form.OneOf(Size, Form.ByName(Count), Form.ListOf(Form.ByName(Count), most: MostOptions)),
        "Units taken together: a number, a map by resource, or a list of maps that are tried in order, as for an upgrade. A fee or a " +
            "price " +
        "is for the whole request")
    {
        Omitted = "1",
    };

    public Profile? InService { get; }

    public PoolResource[]? Named { get; }

    /// <summary>Null if the units could not be read.</summary>
    public Pool? PoolOf(IEnumerable<CustomerClass> classes, Objective? objective) =>
        !isKnown ? null : Named is not null ? Pool.Of(Named, classes, objective) : new Pool(0, classes, objective).WithShifts(InService!);

    public ImmutableArray<Need> ReadNeeds(Section map)
    {
        if (map.Find(Needs) is not { } field)
        {
            if (Named is { Length: > 1 }) map.Reject(Needs, $"is missing; say which resources a request takes, as in {Example}");
            return [];
        }

        if (!field.IsList) return ReadNeed(field) is { } only ? [only] : [];
        Need[] needs = [.. field.Items(most: MostOptions).Select(ReadNeed).OfType<Need>()];
        bool Covers(Need later, Need earlier) => earlier.Parts.IsEmpty || later.Parts.IsEmpty ? later.Units >= earlier.Units
            : earlier.Parts.All(part => later.Parts.Any(other => other.Name == part.Name && other.Units >= part.Units));
        if (needs.Where((later, i) => needs.Take(i).Any(earlier => Covers(later, earlier))).FirstOrDefault() is { } unused)
            field.Reject($"would never take {unused}: whenever that is free, so is an earlier choice");
        return [.. needs];
    }

    private string Example => $"{{{Named![0].Name}: 1}}";

    private static PoolResource[]? ReadResources(Field field)
    {
        if (field.AsEntries.Count > 0) return [.. field.AsEntries.Select(entry => new PoolResource(entry.Key, entry.Value.Read(Count)))];
        field.Reject("needs the name and the count of each resource, as in {vans: 8, trailers: 5}");
        return null;
    }

    // A resource of no units is allowed, as a pool of none is, so that a sweep can begin there.
    private static int ReadUnits(Field field, Form<int> form, int? available, string what)
    {
        int units = field.Read(form);
        if (units > available && units > 1)
        {
            field.Reject(
                $"is {Words.Number(units)}, more than the pool's {Words.Number(available.Value)} {what}, so it could never be served");
        }

        return units;
    }

    private Need? ReadNeed(Field field)
    {
        if (!field.IsMap)
        {
            if (Named is { Length: > 1 }) field.Expected($"a map by resource, such as {Example}, since the pool has several");
            else if (ReadUnits(field, Size, isKnown ? Named?[0].Units ?? (int)InService!.Values.Max() : null, "units") is > 0 and int units)
                return new Need(units);
            return null;
        }

        if (!isKnown) return null;
        if (Named is null)
        {
            field.Reject("names resources, but the pool has 'units'. Give a number here, or give the pool 'resources'");
            return null;
        }

        string[] names = [.. Named.Select(resource => resource.Name)];
        List<PoolResource> parts = [];
        foreach ((string key, Field value) in field.AsEntries)
        {
            string? name = Spelling.FindOwn(key, names);
            if (name is null) value.Reject($"unknown resource. {Spelling.Advice(key, names)}");
            else if (parts.Exists(part => part.Name == name)) value.Reject("is named twice");
            else parts.Add(new PoolResource(name, ReadUnits(value, Count, Named[Array.IndexOf(names, name)].Units, name)));
        }

        if (parts.Exists(part => part.Units > 0)) return new Need(parts);
        if (field.AsEntries.All(entry => entry.Value.AsNumber == 0)) field.Reject("must take at least one unit");
        return null;
    }
}
