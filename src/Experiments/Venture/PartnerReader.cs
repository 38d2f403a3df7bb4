using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads a venture's <c>partners</c>.</summary>
internal static class PartnerReader
{
    /// <summary>A faulty cost is null. The list is empty if it cannot be told who the partners are.</summary>
    public static IReadOnlyList<(string Name, InvestmentCost? Cost)> Read(Section root)
    {
        var names = new NameReader("partner");
        List<(string Name, InvestmentCost? Cost)> partners = [];
        bool isKnown = true;
        Field? list = root.Required("partners", "a list of partners, each with a 'cost'");
        foreach (Field item in list?.Items(1, JointVenture.MostPartners) ?? [])
        {
            Section? map = item.Map();
            int count = map?.Integer("count", 1, JointVenture.MostPartners, 1) ?? 0;
            isKnown &= count > 0;
            if (map is null) continue;
            string name = names.Read(map);
            InvestmentCost? cost = ReadCost(map.Required("cost", "a cost such as {quadratic: 1, linear: 100}")?.Map());
            map.Close();
            for (int copy = 1; copy <= count; copy++) partners.Add((map.Has("count") ? $"{name}-{copy}" : name, map.IsSound ? cost : null));
        }

        if (partners.Count <= JointVenture.MostPartners) return isKnown ? partners : [];
        root.Reject("partners", $"counts {Words.Number(partners.Count)} partners; the limit is {Words.Number(JointVenture.MostPartners)}");
        return [];
    }

    private static InvestmentCost? ReadCost(Section? map)
    {
        if (map is null) return null;
        if (map.Has("type") && map.Kind("type", ["quadratic", "power"]) is null) return null;
        bool isPower = map.Optional("type")?.Is("power") ?? false;
        double factor = isPower
            ? Convex(map.Required("coefficient", "the factor of capacity to the exponent"), InvestmentCost.Amounts)
            : Convex(map.Optional("quadratic"), InvestmentCost.Amounts);
        double exponent = isPower ? Convex(map.Required("exponent", InvestmentCost.Exponents.ToString()), InvestmentCost.Exponents) : 2;
        double linear = map.Number("linear", InvestmentCost.Amounts, 0), @fixed = map.Number("fixed", InvestmentCost.Amounts, 0);
        return map.Build(() => isPower
            ? InvestmentCost.Power(factor, exponent, linear, @fixed)
            : InvestmentCost.Quadratic(factor, linear, @fixed));
    }

    // A number below whose range the cost would bend the wrong way.
    private static double Convex(Field? field, Allowed allowed)
    {
        if (field is null) return 0;
        if (field.Node is not ScalarNode { Text: { } text } || Field.ParseNumber(text) is not { } value || value >= allowed.Min)
            return field.Number(allowed);
        field.Reject($"must be {Words.Number(allowed.Min)} or more, not {Words.Number(value)}: " +
            "a cost must be convex, each unit costing at least as much as the last");
        return double.NaN;
    }
}
