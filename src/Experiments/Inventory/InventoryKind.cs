using Rotable.Models;

namespace Rotable.Experiments;

internal sealed class InventoryKind : ModelKind
{
    public override string Name => "inventory";

    public override IEnumerable<string> PolicyTypes => OrderingRecipes.Readers(null).Keys;

    public override Study? Read(Section root, StudySettings settings)
    {
        Inventory? inventory = InventoryReader.Read(root);
        var readers = root.Context.OwnPolicies.AddTo<Inventory, Sim.IOrderingPolicy, OrderingRecipe>(
            OrderingRecipes.Readers(inventory), OrderingRecipes.Simulating);
        IReadOnlyList<Listed<OrderingRecipe>> policies =
            PolicyListReader.Read(root, readers, OrderingRecipes.Defaults);
        if (settings.Run is not { Horizon: null, Warmup: null })
            root.Reject("run", "'horizon' and 'warmup' do not apply to an inventory: a replication is one pass through its periods");
        return inventory is null ? null : new InventoryStudy(inventory, policies);
    }
}
