using Rotable.Analytics;
using Rotable.Experiments;

namespace Rotable.Cli;

/// <summary>As much of a sweep as fits a screen, gathered in one pass and in fixed memory.</summary>
internal sealed class SweepDigest
{
    private const int EndPoints = 18, MostNotes = 6;

    public SweepDigest(ExperimentResults results, int mostDisagreements)
    {
        bool summarised = results.Instances > 0 && results.Shard is null;
        foreach (PointResult point in results.Points)
        {
            if (!summarised || point.Instance is null) Show(point);
            foreach (string note in point.Notes) Note(point, "", note);
            foreach (PolicyResult policy in point.Policies)
            {
                foreach (string note in policy.Notes) Note(point, policy.Name, note);
            }

            foreach (ResultRow row in results.Disagreements > 0 ? point.Rows : [])
            {
                if (row.Verdict == Verdict.Disagrees && Disagreements.Count < mostDisagreements) Disagreements.Add((point, row));
            }

            if (point is { Complete: false, Failure: null, Statistic: null }) CutShort++;
        }
    }

    /// <summary>The first points and the last; of a sample, its summaries.</summary>
    public List<PointResult> Shown { get; } = [];

    /// <summary>The number of points left out after the first half of <see cref="Shown"/>.</summary>
    public int Skipped { get; private set; }

    /// <summary>What the summaries of a sample without a sweep say.</summary>
    public IEnumerable<string> Conclusion => Shown is [{ Statistic: not null }, _, _] ? Shown.SkipLast(1).SelectMany(point => point.Conclusion) : [];

    public int CutShort { get; private set; }

    public List<(PointResult Point, ResultRow Row)> Disagreements { get; } = [];

    /// <summary>The first few different notes.</summary>
    public OrderedDictionary<string, Remark> Notes { get; } = [];

    public bool HasMoreNotes { get; private set; }

    private void Show(PointResult point)
    {
        Shown.Add(point);
        if (Shown.Count <= 2 * EndPoints) return;
        Shown.RemoveAt(EndPoints);
        Skipped++;
    }

    private void Note(PointResult point, string policy, string text)
    {
        if (Notes.TryGetValue(text, out Remark? remark) || (Notes.Count < MostNotes && Notes.TryAdd(text, remark = new Remark(point))))
            remark.Add(point, policy);
        else
            HasMoreNotes = true;
    }

    /// <summary>Where a note was made.</summary>
    internal sealed class Remark(PointResult first)
    {
        private PointResult? last;

        public PointResult First => first;

        public int Points { get; private set; }

        public List<string> Policies { get; } = [];

        public void Add(PointResult point, string policy)
        {
            if (!ReferenceEquals(point, last)) (last, Points) = (point, Points + 1);
            if (policy.Length > 0 && Policies.Count < Limits.Policies && !Policies.Contains(policy)) Policies.Add(policy);
        }
    }
}
