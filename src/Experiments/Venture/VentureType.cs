using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Reads <c>model: venture</c>.</summary>
internal sealed class VentureType : ModelType
{
    private static readonly Key<VentureResources> Resources =
        new("resources", Form.Choice<VentureResources>(), "Whether capacity is the smallest investment, or their sum");

    private static readonly Key<double> Price = new("price", Form.Number(JointVenture.Prices), "The revenue from one sale");
    private static readonly Key<Distribution> Demand = new("demand", VentureDemandForm.Instance, "The demand of the one selling season");

    public override ModelDescription Description => VentureMetrics.Description;

    public override IReadOnlyList<Key> Keys => [Resources, Price, Demand, PartnerReader.Key, ContractTypes.List.Key];

    public override Scenario? Read(Section file)
    {
        int errors = file.ErrorCount;
        (VentureResources resources, double price, Distribution? demand) = (file.Read(Resources), file.Read(Price), file.Read(Demand));
        IReadOnlyList<(string Name, InvestmentCost? Cost)> partners = PartnerReader.Read(file);
        bool isValid = file.ErrorCount == errors && file.Has(Resources) && !double.IsNaN(price) && demand is not null && partners.Count > 0;
        JointVenture? venture = isValid
            ? file.Try(() => new JointVenture(resources, price, demand!, partners.Select(each => new Partner(each.Name, each.Cost!))))
            : null;
        var contracts = ContractTypes.List.Read<JointVenture, IContract>(
            file, [.. partners.Select(each => each.Name)], ContractTypes.Defaults(resources, partners.Count), make => make);
        return venture is null ? null : new VentureScenario(venture) { Listed = contracts };
    }
}
