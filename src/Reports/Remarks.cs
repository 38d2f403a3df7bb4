using Rotable.Models;

namespace Rotable.Reports;

/// <summary>Notes or failures from many points. Repeats are counted, and only so many different ones are kept.</summary>
/// <param name="most">How many different ones.</param>
/// <param name="ignoresNumbers">Whether those that differ only in their numbers count as repeats.</param>
internal sealed class Remarks(int most, bool ignoresNumbers = false)
{
    private readonly OrderedDictionary<string, Remark> remarks = [];
    private long dropped;

    public long Total { get; private set; }

    public void Add(string text, PointResult point, string? policy = null)
    {
        Total++;
        string key = ignoresNumbers ? NotePattern.Of(text) : text;
        if (!remarks.TryGetValue(key, out Remark? remark))
        {
            if (remarks.Count == most)
            {
                dropped++;
                return;
            }

            remarks.Add(key, remark = new Remark(text, Captions.Place(point.Point)));
        }

        if (!ReferenceEquals(remark.Last, point)) remark.Points++;
        remark.Last = point;
        remark.Varies |= text != remark.Text;
        if (policy is not null && !remark.Policies.Contains(policy) && remark.Policies.Count < Overview.MostPolicies)
            remark.Policies.Add(policy);
    }

    /// <summary>Each remark with its policies and, unless it holds at all of the points, where it was made.</summary>
    public List<string> Sentences(long points)
    {
        List<string> sentences = [];
        foreach (Remark remark in remarks.Values)
        {
            string text = remark.Varies ? NotePattern.Example(remark.Text, remark.Place) : remark.Text;
            string who = remark.Policies.Count == 0 ? "" : $"{Words.List(remark.Policies, most: 6)}: ";
            string others = remark.Points > 1 ? $" and {Words.Count(remark.Points - 1, "other point")}" : "";
            sentences.Add(who + text + (remark.Points >= points || remark.Place.Length == 0 ? "" : $" (At {remark.Place}{others}.)"));
        }

        if (dropped > 0) sentences.Add($"{Words.Number(dropped)} more are in results.json.");
        return sentences;
    }

    private sealed record Remark(string Text, string Place)
    {
        public bool Varies { get; set; }
        public long Points { get; set; }

        public PointResult? Last { get; set; }

        public List<string> Policies { get; } = [];
    }
}
