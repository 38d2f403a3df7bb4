namespace Rotable.Analytics;

/// <summary>
/// A request for one unit over the cells from one up to, and not including, another. Of like ones, the dearest sorts first.
/// </summary>
internal readonly record struct Claim(int From, int To, double Value) : IComparable<Claim>
{
    public int CompareTo(Claim other) =>
        From != other.From ? From - other.From : To != other.To ? To - other.To : other.Value.CompareTo(Value);
}
