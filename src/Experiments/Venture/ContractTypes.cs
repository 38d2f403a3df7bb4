using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>The venture's contracts as a file names them. Their readers get the partners' names, or none if those are not known.</summary>
internal static class ContractTypes
{
    // Up to here the search for the best shares cannot be too large.
    private const int MostPartnersForDefaultSearch = 6;
    private static readonly Form<double> OneShare = Form.Number(Allowed.Probability, ("rest", 0));
    private static readonly Form SharesForm =
        Form.OneOf(Form.ListOf(OneShare), Form.ByName(OneShare)).Called("one share a partner, such as [0.4, 0.6]");
    private static readonly Key Shares = new("shares", SharesForm, ""), OptionalShares =
        new("shares", SharesForm, "") { Omitted = "equal" };

    public static PolicyList<string[], Func<JointVenture, IContract>> List { get; } = new(
        "`merger`, `equal-shares` and `total-cost-shares`, with `marginal-cost-shares` if resources are complementary, or `best-shares` " +
            "if up to 6 partners pool them",
        Plain("merger", "One purse, and the investments that earn most in total", new Merger()),
        Plain("marginal-cost-shares", "Shares in proportion to marginal costs at the merger's investments, and their equilibrium",
            new MarginalCostShares()),
        Plain("total-cost-shares", "Capacity equals mean demand, split at the least cost if pooled. Shares are in proportion to what " +
            "each pays, fixed costs included", new TotalCostShares()),
        Plain("equal-shares", "Equal shares, and their equilibrium", new EqualShares()),
        new("fixed-shares", "The given shares, and their equilibrium", [Shares], (map, partners) =>
            WithShares(map, map.Get(Shares), partners, shares => new FixedShares(shares!))),
        new("bargaining", "The given shares, and the investments that maximise the product of the partners' profits", [OptionalShares],
            (map, partners) => WithShares(map, map.Get(OptionalShares), partners, shares => new Bargaining(shares))),
        Plain("best-shares", "The shares whose equilibrium earns most in total. Some may be 0", new BestShares()));

    public static IEnumerable<string> Defaults(VentureResources resources, int partners)
    {
        string[] tailored = resources == VentureResources.Complementary ? ["marginal-cost-shares"]
            : partners <= MostPartnersForDefaultSearch ? ["best-shares"]
            : [];
        return ["merger", .. tailored, "equal-shares", "total-cost-shares"];
    }

    private static Variant<string[], Func<JointVenture, IContract>> Plain(string name, string meaning, IContract contract) =>
        new(name, meaning, [], (map, _) => map.Build(() => Always(contract)));

    private static Func<JointVenture, IContract> Always(IContract contract) => _ => contract;

    private static Func<JointVenture, IContract>? WithShares(
        Section map, Field? field, string[] partners, Func<RevenueShares?, IContract> make)
    {
        double[]? shares = field is null ? null : ReadShares(field, partners);
        return map.Build(() => field is null ? Always(make(null)) : shares is null ? null : Always(make(new RevenueShares(shares))));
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
            [.. entries.Select(entry => entry?.Read(OneShare) ?? 0)];
        if (rest.Length > 1) field.Reject("only one share can be 'rest'");
        else if (rest is [var last]) shares[last] = Math.Max(0, 1 - shares.Sum());
        return shares;
    }

    private static Field?[] ByName(Section map, string[] partners)
    {
        Field?[] entries = [.. partners.Select(name => map.Get(new Key(name, OneShare.Called("this partner's share"), "")))];
        map.Close();
        return entries;
    }
}
