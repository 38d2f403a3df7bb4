using Rotable.Models;

namespace Rotable.Sim;

/// <summary>A pool's state where its path branches.</summary>
internal sealed class Branch(OpenUses?[] open)
{
    public long Tick { get; set; }

    public long PieceEnd { get; set; }

    /// <summary>By class; null for one whose uses all have their ends.</summary>
    public OpenUses?[] Open => open;

    /// <summary>The uses that have their ends.</summary>

    public List<Holding> Uses { get; } = [];

    public List<Waiter> Waiters { get; } = [];
}

// Saving and restoring. Branches that shared their end times would share their fate, so these are drawn again, given the ages.
internal sealed partial class BranchingPool
{
    // A use keeps its end if so many draws are all shorter than its age. Whether it does is independent of that end, so the law holds.
    private const int MostRedraws = 4;

    public Branch NewBranch() => new(Array.ConvertAll(open, uses => uses?.Empty()));

    /// <summary>Moves the state into a branch. It must be restored before the next step.</summary>
    public void Save(Branch branch)
    {
        (branch.Tick, branch.PieceEnd) = (clock.Tick, pieceEnd);
        branch.Uses.Clear();
        branch.Waiters.Clear();
        Empty(branch);
        for (int j = 0; j < open.Length; j++) open[j]?.CopyTo(branch.Open[j]!);
        if (branch.Waiters.Count > 1) branch.Waiters.Sort((one, other) => one.Serial.CompareTo(other.Serial));
    }

    public void Restore(Branch branch)
    {
        Empty(into: null);
        for (int j = 0; j < open.Length; j++)
        {
            if (open[j] is not { } uses) continue;
            branch.Open[j]!.CopyTo(uses);
            SetBusy(j, uses.Count);
        }
        foreach (Holding use in branch.Uses)
        {
            clock.Tick = use.Start;
            PutUse(isRedrawn[use.Class] && open[use.Class] is null ? use with { End = NewEnd(use, branch.Tick) } : use);
        }

        clock.Tick = branch.Tick;
        if (pieceEnd != branch.PieceEnd) BeginPiece();
        foreach (Waiter waiter in branch.Waiters) PutWaiter(isRedrawn[waiter.Class] ? Redrawn(waiter) : waiter);
        Work += 1 + branch.Uses.Count + branch.Waiters.Count;
    }

    private void Empty(Branch? into)
    {
        foreach (((int code, long since), long tick) in clock.Events.UnorderedItems)
        {
            if (TakeUse(code, since, tick) is { } use) into?.Uses.Add(use);
        }

        clock.Events.Clear();
        while (State.Waiting > 0)
        {
            Waiter waiter = TakeWaiter();
            into?.Waiters.Add(waiter);
        }
    }

    private long NewEnd(in Holding use, long now)
    {
        CustomerSource from = Sources[use.Class];
        if (use.End <= now || use.Start < from.StaggeredUntil) return use.End;
        if (from.Ledger.Customers.Requests is [{ Duration: var law }])
        {
            if (law.IsConstant) return use.End;
            if (law is ExponentialDistribution) return EndOf(now, from.Request(now).Duration);
        }

        for (int draw = 0; draw < MostRedraws; draw++)
        {
            long end = EndOf(use.Start, from.Request(now).Duration);
            if (end > now) return end;
        }

        return use.End;
    }

    private Waiter Redrawn(Waiter waiter)
    {
        CustomerSource from = Sources[waiter.Class];
        waiter.Length = EndOf(0, from.Request(clock.Tick).Duration);
        for (int draw = 0; draw < MostRedraws && from.Patience is { } patience && waiter.Deadline >= clock.Tick; draw++)
        {
            long deadline = waiter.Arrived + Scale.ToTicks(patience.Next(ref from.Patiences));
            if (deadline >= clock.Tick) return waiter with { Deadline = deadline };
        }

        return waiter;
    }
}
