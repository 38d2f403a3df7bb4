using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>The venture's contracts as a file names them. Their readers get the partners' names, or none if those are not known.</summary>
internal static class ContractTypes
{
    // Up to here the search for the best shares cannot be too large.
    private const int MostPartnersForDefaultSearch = 6;
    private const string Equilibrium = "equilibrium";
    private static readonly Form<double> OneShare = Form.Number(Allowed.Probability, ("rest", 0));
    private static readonly Form SharesForm =
        Form.OneOf(Form.ListOf(OneShare), Form.ByName(OneShare)).Called("one share a partner, such as [0.4, 0.6]");
    private static readonly Key Shares = new("shares", SharesForm, ""), OptionalShares =
        new("shares", SharesForm, "") { Omitted = "equal" };

    private static readonly Form<double> OneProfit = Form.Number(Bargaining.Profits);
    private static readonly Key Disagreement = new(
        "disagreement",
        Form.OneOf(Form.ListOf(OneProfit), Form.ByName(OneProfit), Form.Choice(Equilibrium))
            .Called($"one profit a partner, or '{Equilibrium}'"),
        "what each partner would earn without agreement, or `equilibrium` for its profit in the equilibrium at these shares")
    { Omitted = "0" };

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
        new("bargaining", "The given shares, and the investments that maximise the product of the partners' gains over `disagreement`",
            [OptionalShares, Disagreement], (map, partners) =>
                WithShares(map, map.Get(OptionalShares), partners, ReadBargaining(map.Get(Disagreement), partners))),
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

    private static Func<RevenueShares?, IContract> ReadBargaining(Field? field, string[] partners)
    {
        if (field is null) return shares => new Bargaining(shares);
        if (field.Is(Equilibrium)) return Bargaining.AgainstEquilibrium;
        if (!field.IsMap && !field.IsList) field.Expected(Disagreement.Form.What);
        Field?[] entries = field.IsMap || field.IsList ? OneEach(field, partners, OneProfit.Called("this partner's profit")) ?? [] : [];
        double[] profits = [.. entries.Select(entry => entry?.Read(OneProfit) ?? 0)];
        return shares => Bargaining.Against(profits, shares);
    }

    // One share may be 'rest', so that another can be swept.
    private static double[]? ReadShares(Field field, string[] partners)
    {
        if (OneEach(field, partners, OneShare.Called("this partner's share")) is not { } entries) return null;

        int[] rest = [.. Enumerable.Range(0, entries.Length).Where(i => entries[i]?.Is("rest") ?? false)];
        double[] shares =
            [.. entries.Select(entry => entry?.Read(OneShare) ?? 0)];
        if (rest.Length > 1) field.Reject("only one share can be 'rest'");
        else if (rest is [var last]) shares[last] = Math.Max(0, 1 - shares.Sum());
        return shares;
    }

    // A list in the partners' order, or a map by name. Null if names are needed and not known.
    private static Field?[]? OneEach(Field field, string[] partners, Form entry)
    {
        if (field.IsMap)
        {
            if (partners.Length == 0) return null;
            Section map = field.Map()!;
            Field?[] named = [.. partners.Select(name => map.Get(new Key(name, entry, "")))];
            map.Close();
            return named;
        }

        Field?[] listed = [.. field.Items()];
        if (listed.Length > 0 && partners.Length > 0 && listed.Length != partners.Length)
            field.Reject($"has {Words.Count(listed.Length, "entry", "entries")} for {Words.Count(partners.Length, "partner")}");
        return listed;
    }
}
