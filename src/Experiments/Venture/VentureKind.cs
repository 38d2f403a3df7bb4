using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Reads <c>model: venture</c>.</summary>
internal sealed class VentureKind : ModelKind
{
    public override string Name => "venture";

    public override IEnumerable<string> PolicyTypes => ContractReader.Types;

    public override Study? Read(Section root, StudySettings settings)
    {
        string? resources = root.Required("resources", "complementary or pooled")?.Choice("complementary", "pooled");
        double price = root.Number("price", JointVenture.Prices);
        Distribution? demand = root.Law("demand");
        IReadOnlyList<(string Name, InvestmentCost? Cost)> partners = PartnerReader.Read(root);

        VentureResources kind = resources == "pooled" ? VentureResources.Pooled : VentureResources.Complementary;
        bool isSound = resources is not null && !double.IsNaN(price) && demand is not null
            && partners.Count > 0 && partners.All(each => each.Cost is not null);
        JointVenture? venture = isSound
            ? root.Try(() => new JointVenture(kind, price, demand!, partners.Select(each => new Partner(each.Name, each.Cost!))))
            : null;
        IReadOnlyList<Listed<IContract>> contracts = ContractReader.Read(root, kind, [.. partners.Select(each => each.Name)]);
        return venture is null || !root.IsSound ? null : new VentureStudy(venture, contracts);
    }
}
