namespace Rotable.Experiments;

/// <summary>The models that every file may name.</summary>
internal static class BuiltInModels
{
    public static IReadOnlyList<ModelType> All { get; } = [new PoolType(), new NetworkType(), new InventoryType(), new VentureType()];
}
