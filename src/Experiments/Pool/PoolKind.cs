namespace Rotable.Experiments;

internal sealed class PoolKind : ModelKind
{
    public override string Name => "pool";

    public override IEnumerable<string> PolicyTypes => [];

    public override Study? Read(Section root, StudySettings settings)
    {
        root.Reject("model", "is not available in this version");
        root.Abandon();
        return null;
    }
}
