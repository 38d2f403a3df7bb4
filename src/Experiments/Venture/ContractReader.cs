using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Reads a venture's <c>policies</c>. A contract is registered here.</summary>
internal static class ContractReader
{
    // Up to here the search for the best shares cannot be too large.
    private const int MostPartnersForDefaultSearch = 6;

    private const string WhatShares = "one share a partner, such as [0.4, 0.6]";

    private static readonly OrderedDictionary<string, Func<Section, string[], IContract?>> Readers = new()
    {
        ["merger"] = (map, _) => map.Build(() => new Merger()),
        ["marginal-cost-shares"] = (map, _) => map.Build(() => new MarginalCostShares()),
        ["total-cost-shares"] = (map, _) => map.Build(() => new TotalCostShares()),
        ["equal-shares"] = (map, _) => map.Build(() => new EqualShares()),
        ["fixed-shares"] = (map, partners) =>
            WithShares(map, map.Required("shares", WhatShares), partners, shares => new FixedShares(shares!)),
        ["bargaining"] = (map, partners) => WithShares(map, map.Optional("shares"), partners, shares => new Bargaining(shares)),
        ["best-shares"] = (map, _) => map.Build(() => new BestShares()),
    };

    public static IEnumerable<string> Types => Readers.Keys;

    /// <param name="root">The file.</param>
    /// <param name="resources">Decides the default contracts.</param>
    /// <param name="partners">The partners' names; empty if they are not known.</param>
    public static IReadOnlyList<Listed<IContract>> Read(Section root, VentureResources resources, string[] partners)
    {
        string[] tailored = resources == VentureResources.Complementary ? ["marginal-cost-shares"]
            : partners.Length <= MostPartnersForDefaultSearch ? ["best-shares"]
            : [];
        var readers = Readers.ToDictionary(entry => entry.Key, entry => (Func<Section, IContract?>)(map => entry.Value(map, partners)));
        return PolicyListReader.Read(root, readers, ["merger", .. tailored, "equal-shares", "total-cost-shares"]);
    }

    private static IContract? WithShares(Section map, Field? field, string[] partners, Func<RevenueShares?, IContract> make)
    {
        double[]? shares = field is null ? null : ReadShares(field, partners);
        return map.Build(() => field is null ? make(null) : shares is null ? null : make(new RevenueShares(shares)));
    }

    // A list in the partners' order, or a map by name. One share may be 'rest', so that another can be swept.
    private static double[]? ReadShares(Field field, string[] partners)
    {
        if (field.IsMap && partners.Length == 0) return null;
        Field?[] entries = field.IsMap ? ByName(field.Map()!, partners) : [.. field.Items()];
        if (entries.Length > 0 && partners.Length > 0 && entries.Length != partners.Length)
            field.Reject($"has {Words.Count(entries.Length, "entry", "entries")} for {Words.Count(partners.Length, "partner")}");

        int[] rest = [.. Enumerable.Range(0, entries.Length).Where(i => entries[i]?.Is("rest") ?? false)];
        double[] shares =
            [.. entries.Select((entry, i) => entry is null || rest.Contains(i) ? 0 : entry.Number(Allowed.Probability, "'rest'"))];
        if (rest.Length > 1) field.Reject("only one share can be 'rest'");
        else if (rest is [var last]) shares[last] = Math.Max(0, 1 - shares.Sum());
        return shares;
    }

    private static Field?[] ByName(Section map, string[] partners)
    {
        Field?[] entries = [.. partners.Select(name => map.Required(name, "this partner's share"))];
        map.Close();
        return entries;
    }
}
