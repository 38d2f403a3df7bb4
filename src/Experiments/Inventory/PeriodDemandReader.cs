using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads an inventory's <c>demand</c>.</summary>
internal static class PeriodDemandReader
{
    private static readonly Form<double[]> Row = Form.List(Form.Number(Allowed.Probability));

    private static readonly Key<double[]> Rates = new(
        "rates",
        Form.List(Form.Number(AdvanceOrderDemand.AllowedRate)).Called("a list: the mean orders placed 0, 1, 2 and more periods ahead"),
        "in every period, customers order a Poisson amount with mean `rates[i]` for i periods later, i from 0");

    private static readonly Key<double[]> Booked = new(
        "booked",
        Form.List(Form.Number(AdvanceOrderDemand.AllowedBooked), least: 0, most: Inventory.MostPeriods + Inventory.LongestLeadTime),
        "the orders in hand at the start that are due in periods 1, 2 and on")
    {
        Omitted = "none",
    };

    private static readonly Key<double>
        Mean = new("mean", Form.Number(AutoregressiveDemand.AllowedSize), "of a period's demand, over many periods"),
        Sd = new("sd", Form.Number(AutoregressiveDemand.AllowedSize), "its standard deviation"),
        Correlation = new("correlation", Form.Number(AutoregressiveDemand.AllowedCorrelation), "of one period's demand with the next"),
        Last = new("last", Form.Number(Inventory.AllowedAmount), "the demand just before period 1") { Omitted = "the mean" };

    private static readonly Key
        States = new(
            "states", Form.ListOf(Form.Distribution, most: MarkovDemand.MostStates).Called("a list of distributions, one for each state"),
            "a distribution for each state"),
        Transitions = new("transitions", Form.ListOf(Row).Called("a row of chances for each state"),
            "row i holds the chances of the state after state i"),
        Start = new("start", Form.OneOf(Form.WholeNumber(1, MarkovDemand.MostStates), Row),
            "the first period's state, or a list of chances")
        {
            Omitted = "1",
        };

    private static readonly Variant<Field, PeriodDemand>[] Types =
    [
        new("advance-orders", "A policy sees the orders of earlier periods", [Rates, Booked], (map, _) => ReadAdvanceOrders(map)),
        new("autoregressive",
            "Demand is normal about its forecast, `mean` + `correlation` × (the last demand - `mean`), and never below 0",
            [Mean, Sd, Correlation, Last], (map, _) => ReadAutoregressive(map)),
        new("markov", "A policy sees the current state", [States, Transitions, Start], (map, _) => ReadMarkov(map)),
    ];

    public static Key<PeriodDemand> Key { get; } = new(
        "demand",
        Form.OneOf(Form.Distribution, Form.ListOf(Form.Distribution), Form.Typed(Types))
            .Called("a distribution, a list of them by period, {type: advance-orders, rates}, {type: markov, states, transitions} or " +
                "{type: autoregressive, mean, sd, correlation}")
            .ReadBy(Read),
        "One law for every period, drawn independently; one for each period up to the last delivery; or a type");

    private static PeriodDemand? Read(Field field)
    {
        if (field.IsList)
            return Laws(field, Inventory.MostPeriods + Inventory.LongestLeadTime) is { } laws ? PeriodDemand.ByPeriod(laws) : null;
        if (field.IsMap && field.Map() is { } map)
        {
            if (map.ReadType([.. Form.DistributionTypes, .. Types]) is not { } type) return null;
            if (type is Variant<Field, PeriodDemand> own) return own.Read(map, field);
        }

        return field.Read(Form.Distribution) is { } law ? PeriodDemand.Independent(law) : null;
    }

    private static PeriodDemand? ReadAdvanceOrders(Section map)
    {
        (double[]? rates, double[]? booked) = (map.Read(Rates), map.Read(Booked));
        return map.Build(() => PeriodDemand.AdvanceOrders(rates!, booked ?? []));
    }

    private static PeriodDemand? ReadAutoregressive(Section map)
    {
        (double mean, double sd, double correlation) = (map.Read(Mean), map.Read(Sd), map.Read(Correlation));
        double? last = map.ReadOrNull(Last);
        return map.Build(() => PeriodDemand.Autoregressive(mean, sd, correlation, last));
    }

    private static PeriodDemand? ReadMarkov(Section map)
    {
        Field? list = map.Get(States);
        Distribution[]? states = list is null ? null : Laws(list, MarkovDemand.MostStates);
        int? count = list is { IsList: true } ? list.AsItems.Count : null;
        double[][] transitions = [.. (map.Get(Transitions)?.Items(most: MarkovDemand.MostStates) ?? []).Select(row => Chances(row, count))];
        double[]? start = map.Find(Start) is not { } first ? null
            : first.IsList ? Chances(first, count)
            : Certain(first.Number(Allowed.Whole(1, count ?? MarkovDemand.MostStates), "a list of chances"), count ?? 0);
        return map.Build(() => PeriodDemand.Markov(states!, transitions, start));
    }

    private static double[] Certain(double state, int count) => [.. Enumerable.Range(1, count).Select(each => each == state ? 1.0 : 0)];

    private static double[] Chances(Field row, int? count)
    {
        double[] chances = row.Read(Row)!;
        if (chances.Length > 0 && MarkovDemand.Error(chances, count ?? chances.Length) is { } error) row.Reject(error);
        return chances;
    }

    private static Distribution[]? Laws(Field list, int most)
    {
        Distribution?[] laws = [.. list.Items(most: most).Select(item => item.Read(Form.Distribution))];
        return laws.Length == 0 || laws.Contains(null) ? null : [.. laws.OfType<Distribution>()];
    }
}
