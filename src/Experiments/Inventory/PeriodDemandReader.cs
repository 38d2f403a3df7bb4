using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads an inventory's <c>demand</c>.</summary>
internal static class PeriodDemandReader
{
    public const string What =
        "a distribution, a list of them by period, {type: advance-orders, rates} or {type: markov, states, transitions}";

    public static PeriodDemand? Read(Field field)
    {
        if (field.IsList)
            return Laws(field, Inventory.MostPeriods + Inventory.LongestLeadTime) is { } laws ? PeriodDemand.ByPeriod(laws) : null;
        if (field.IsMap && field.Map() is { } map)
        {
            switch (map.Kind("type", [.. DistributionReader.Types, "advance-orders", "markov"]))
            {
                case null: return null;
                case "advance-orders": return ReadAdvanceOrders(map);
                case "markov": return ReadMarkov(map);
            }
        }

        return field.Law() is { } law ? PeriodDemand.Independent(law) : null;
    }

    private static PeriodDemand? ReadAdvanceOrders(Section map)
    {
        double[] rates = map.Required("rates", "a list: the mean orders placed 0, 1, 2 and more periods ahead")
            ?.Numbers(AdvanceOrderDemand.AllowedRate) ?? [];
        return map.Build(() => PeriodDemand.AdvanceOrders(rates));
    }

    private static PeriodDemand? ReadMarkov(Section map)
    {
        Field? list = map.Required("states", "a list of distributions, one for each state");
        Distribution[]? states = list is null ? null : Laws(list, MarkovDemand.MostStates);
        int? count = (list?.Node as ListNode)?.Items.Count;
        IReadOnlyList<Field> rows =
            map.Required("transitions", "a row of chances for each state")?.Items(most: MarkovDemand.MostStates) ?? [];
        double[][] transitions = [.. rows.Select(row => Chances(row, count))];
        double[]? start = map.Optional("start") is not { } first ? null
            : first.IsList ? Chances(first, count)
            : Certain(first.Number(Allowed.Whole(1, count ?? MarkovDemand.MostStates), "a list of chances"), count ?? 0);
        return map.Build(() => PeriodDemand.Markov(states!, transitions, start));
    }

    private static double[] Certain(double state, int count) => [.. Enumerable.Range(1, count).Select(each => each == state ? 1.0 : 0)];

    private static double[] Chances(Field row, int? count)
    {
        double[] chances = row.Numbers(Allowed.Probability);
        if (chances.Length > 0 && MarkovDemand.Fault(chances, count ?? chances.Length) is { } fault) row.Reject(fault);
        return chances;
    }

    private static Distribution[]? Laws(Field list, int most)
    {
        Distribution?[] laws = [.. list.Items(most: most).Select(item => item.Law())];
        return laws.Length == 0 || laws.Contains(null) ? null : [.. laws.OfType<Distribution>()];
    }
}
