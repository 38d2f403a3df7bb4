using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads a venture's <c>partners</c>.</summary>
internal static class PartnerReader
{
    private static readonly Key<double>
        Linear = new("linear", Form.Number(InvestmentCost.Amounts), "") { Default = 0 },
        Fixed = new("fixed", Form.Number(InvestmentCost.Amounts), "paid even by a partner who builds nothing") { Default = 0 },
        Quadratic = new("quadratic", Convex(InvestmentCost.Amounts), "") { Default = 0 },
        Coefficient = new("coefficient", Convex(InvestmentCost.Amounts).Called("the factor of capacity to the exponent"), ""),
        Exponent = new("exponent", Convex(InvestmentCost.Exponents), "");

    private static readonly Variant<(double Linear, double Fixed), InvestmentCost>[] Costs =
    [
        new("quadratic", "The default: `quadratic` K² / 2 + `linear` K + `fixed`", [Quadratic], (map, rest) =>
            map.Read(Quadratic) is var factor ? map.Build(() => InvestmentCost.Quadratic(factor, rest.Linear, rest.Fixed)) : null),
        new("power", "`coefficient` K^`exponent` + `linear` K + `fixed`", [Coefficient, Exponent], (map, rest) =>
            (map.Read(Coefficient), map.Read(Exponent)) is var (factor, power)
                ? map.Build(() => InvestmentCost.Power(factor, power, rest.Linear, rest.Fixed))
                : null),
    ];

    private static readonly Key<InvestmentCost> Cost = new(
        "cost",
        Form.Typed(Costs, [Linear, Fixed], Costs[0].Name).Called("a cost such as {quadratic: 1, linear: 100}").ReadBy(field =>
            field.Map() is { } map ? map.ReadType(Costs, Costs[0].Name)?.Read(map, (map.Read(Linear), map.Read(Fixed))) : null),
        "What a capacity K costs it");

    private static readonly Key<int> Count = new("count", Form.WholeNumber(1, JointVenture.MostPartners),
        "Stands for that many equal partners, `NAME-1`, `NAME-2` and so on. Sweep it to vary the number of partners")
    { Default = 1 };

    public static Key Key { get; } = new(
        "partners",
        Form.ListOf(Form.Map(NameReader.Key, Cost, Count), most: JointVenture.MostPartners)
            .Called("a list of partners, each with a 'cost'"),
        "Who invests");

    /// <summary>An invalid cost is null. The list is empty if it cannot be told who the partners are.</summary>
    public static IReadOnlyList<(string Name, InvestmentCost? Cost)> Read(Section root)
    {
        var names = new NameReader("partner");
        List<(string Name, InvestmentCost? Cost)> partners = [];
        bool isKnown = true;
        Field? list = root.Get(Key);
        foreach (Field item in list?.Items(1, JointVenture.MostPartners) ?? [])
        {
            Section? map = item.Map();
            int count = map?.Read(Count) ?? 0;
            isKnown &= count > 0;
            if (map is null) continue;
            string name = names.Read(map);
            InvestmentCost? cost = map.Read(Cost);
            map.Close();
            for (int copy = 1; copy <= count; copy++) partners.Add((map.Has(Count) ? $"{name}-{copy}" : name, map.IsValid ? cost : null));
        }

        if (partners.Count <= JointVenture.MostPartners) return isKnown ? partners : [];
        root.Reject(Key, $"counts {Words.Number(partners.Count)} partners; the limit is {Words.Number(JointVenture.MostPartners)}");
        return [];
    }

    // A number below whose range the cost would bend the wrong way.
    private static Form<double> Convex(Allowed allowed) => Form.Number(allowed).ReadBy(field =>
    {
        if (field.AsNumber is not { } value || value >= allowed.Min) return field.Number(allowed);
        field.Reject($"must be {Words.Number(allowed.Min)} or more, not {Words.Number(value)}: " +
            "a cost must be convex, each unit costing at least as much as the last");
        return double.NaN;
    });
}
