using Rotable.Models;

namespace Rotable.Experiments;

internal sealed class InventoryKind : ModelKind
{
    public override string Name => "inventory";

    public override IEnumerable<string> PolicyTypes => OrderingRecipes.Readers(null).Keys;

    public override Study? Read(Section root, StudySettings settings)
    {
        Inventory? inventory = InventoryReader.Read(root);
        IReadOnlyList<Listed<OrderingRecipe>> policies =
            PolicyListReader.Read(root, OrderingRecipes.Readers(inventory), OrderingRecipes.Defaults);
        if (settings.Run is not { Horizon: null, Warmup: null })
            root.Reject("run", "'horizon' and 'warmup' do not apply to an inventory: a replication is one pass through its periods");
        return inventory is null ? null : new InventoryStudy(inventory, policies);
    }
}
