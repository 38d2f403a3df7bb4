using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary>As much of a sweep as fits a screen, gathered in one pass and in fixed memory.</summary>
internal sealed class SweepDigest
{
    private const int EndPoints = 18, MostNotes = 6, MostPolicies = 200;

    private readonly OrderedDictionary<string, int> leads = [];
    private readonly OrderedDictionary<string, Remark> notes = [];
    private string goal = "";
    private readonly int points;
    private int compared, ties;

    public SweepDigest(ExperimentResults results, int mostDisagreements)
    {
        bool summarised = results.Instances > 0 && results.Shard is null;
        (Answer, Items, points) = (new SweepAnswer(results), ItemTable.Of(results), results.PointCount);
        foreach (PointResult point in results.Points)
        {
            Answer.Add(point);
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
            CountLead(point);
        }
    }

    /// <summary>The first points and the last; of a sample, its summaries.</summary>
    public List<PointResult> Shown { get; } = [];

    /// <summary>The number of points left out after the first half of <see cref="Shown"/>.</summary>
    public int Skipped { get; private set; }

    /// <summary>Which policy is best at how many points, in a sentence; null if none were compared.</summary>
    public string? Conclusion
    {
        get
        {
            if (compared == 0) return null;
            KeyValuePair<string, int>[] ranked = [.. leads.OrderByDescending(pair => pair.Value)];
            (string first, int wins) = ranked[0];
            string share = $"{(wins == compared && wins > 1 ? "all" : $"{Words.Number(wins)} of")} " +
                $"{Words.Count(compared, "point")}" + (compared < points ? " compared" : "");
            string others = Words.List(ranked.Skip(1).Select(pair => $"{pair.Key} at {Words.Number(pair.Value)}"), most: 5);
            return $"{first} has {goal} at {share}{(others.Length > 0 ? $"; {others}" : "")}."
                + (ties > 0 ? $" The lead is shared at {Words.Count(ties, "point")}." : "");
        }
    }

    public SweepAnswer Answer { get; }

    /// <summary>Null unless the sweep is over items.</summary>
    public ItemTable? Items { get; }

    public int CutShort { get; private set; }

    public List<(PointResult Point, ResultRow Row)> Disagreements { get; } = [];

    /// <summary>The first few different notes.</summary>
    public IEnumerable<(string Text, Remark Remark)> Notes => notes.Values.Select(remark => (remark.Text, remark));

    public bool HasMoreNotes { get; private set; }

    private void Show(PointResult point)
    {
        Shown.Add(point);
        if (Shown.Count <= 2 * EndPoints) return;
        Shown.RemoveAt(EndPoints);
        Skipped++;
    }

    private void CountLead(PointResult point)
    {
        if (point.Leaders is not { Count: > 0 } leaders) return;
        if (compared++ == 0) goal = point.Goal;
        if (leaders.Count > 1) ties++;
        foreach (string leader in leaders) leads[leader] = leads.GetValueOrDefault(leader) + 1;
    }

    private void Note(PointResult point, string policy, string text)
    {
        string key = Items is null ? text : NotePattern.Of(text);
        if (notes.TryGetValue(key, out Remark? remark) || (notes.Count < MostNotes && notes.TryAdd(key, remark = new Remark(point, text))))
            remark.Add(point, policy, text);
        else
            HasMoreNotes = true;
    }

    /// <summary>Where a note was made.</summary>
    internal sealed class Remark(PointResult first, string firstText)
    {
        private PointResult? last;
        private bool varies;

        public string Text => varies ? NotePattern.Example(firstText, first.Label) : firstText;

        public PointResult First => first;

        public int Points { get; private set; }

        public List<string> Policies { get; } = [];

        public void Add(PointResult point, string policy, string text)
        {
            varies |= text != firstText;
            if (!ReferenceEquals(point, last)) (last, Points) = (point, Points + 1);
            if (policy.Length > 0 && Policies.Count < MostPolicies && !Policies.Contains(policy)) Policies.Add(policy);
        }
    }
}
