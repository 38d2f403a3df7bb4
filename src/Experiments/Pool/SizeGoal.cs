using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>A pool's <c>size</c> section: either question, or both.</summary>
internal sealed record SizeGoal(double? UnitCost, double? Availability)
{
    public static SizeGoal? Read(Section? map)
    {
        if (map is null) return null;
        double? unitCost = map.Optional("unit_cost")?.Number(Allowed.Positive);
        double? availability = map.Optional("availability")?.Number(Allowed.OpenProbability);
        map.Close();
        if (map.IsSound && (unitCost ?? availability) is null)
            map.Self.Reject("needs 'unit_cost' for the most profitable size, or 'availability' for the smallest that reaches it");
        return new SizeGoal(unitCost, availability);
    }
}
