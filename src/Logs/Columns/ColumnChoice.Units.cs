using Rotable.Models;

namespace Rotable.Logs;

// The units in which the chosen columns are written.
internal sealed partial class ColumnChoice
{
    /// <summary>Null if the lengths are written as times, or come from the ends.</summary>
    public TimeUnit? DurationUnit { get; private set; }

    public TimeUnit? LeadUnit { get; private set; }

    /// <summary>Null if nothing says what the fee is for.</summary>
    public TimeUnit? FeePer { get; private set; }

    /// <summary>The unit of a role's numbers, if they are lengths.</summary>
    public TimeUnit? UnitOf(Role role) =>
        role switch { Role.Duration => DurationUnit, Role.Lead => LeadUnit, Role.Wait => Waits?.Unit, _ => null };

    private void ChooseLeadAndFeeUnits()
    {
        if (Has(Role.Fee)) FeePer = options.FeePer ?? FeeUnit();
        if (!Has(Role.Lead)) return;
        LeadUnit = options.LeadUnit ?? UnitIn(Role.Lead) ?? DurationUnit ?? (StartsAtMidnight() ? TimeUnit.Day : null);
        if (LeadUnit is not null || options[Role.Lead] is not null) return;
        Notes.Add($"The column {Words.Quote(Heading(Role.Lead))} is not used, as its unit is not known; " +
            $"give it with {options.Spell("lead_unit")}.");
        chosen.Remove(Role.Lead);
    }

    private TimeUnit? UnitIn(Role role) =>
        chosen[role].Select(column => sample.Headings[column].Unit).Distinct().ToArray() is [var shared] ? shared : null;

    private TimeUnit? FeeUnit()
    {
        string key = Cells.Key(Heading(Role.Fee));
        if (key is "adr" or "avgpriceperroom") return TimeUnit.Day;
        return UnitIn(Role.Fee) ?? ("total amount cost fare revenue paid".Split(' ').Any(key.Contains) ? TimeUnit.Use : null);
    }
}
