namespace Rotable.Experiments;

/// <summary>The models that a file may name.</summary>
internal static class ModelKinds
{
    public static IReadOnlyList<ModelKind> All { get; } =
        [new PoolKind(), new NetworkKind(), new InventoryKind(), new VentureKind()];

    public static IReadOnlyCollection<string> Names { get; } = [.. All.Select(kind => kind.Name)];

    public static ModelKind? Find(string? name) => All.FirstOrDefault(kind => kind.Name == name);
}
