using Rotable.Models;

namespace Rotable.Sim;

/// <summary>How near a pool is to blocking its rare classes: <see cref="Top"/> less the units and places that are still to fill.</summary>
internal sealed class SplittingLevels
{
    private readonly LossModel model;
    private readonly ResourceLayout layout;
    private readonly int places, leastNeed;

    public SplittingLevels(LossModel model)
    {
        (this.model, layout) = (model, model.Pool.Layout);

        // With one resource, the way to blocking the class that is hardest to block passes that of all the others.
        places = model.RareClasses.Max(model.PlacesFor);
        leastNeed = model.RareClasses.Where(j => model.PlacesFor(j) == places).Min(j => layout.Options[j].Min(need => need[0]));
        Top = model.Pool.Units + places;
    }

    public int Top { get; }

    public int Of(PoolState state)
    {
        if (layout.Count == 1) return Top - Math.Max(0, state.Units - state.Busy - leastNeed + 1) - Math.Max(0, places - state.Waiting);
        int nearest = Top;
        foreach (int j in model.RareClasses)
        {
            int toFill = Math.Max(0, model.PlacesFor(j) - state.Waiting);
            foreach (int[] need in layout.Options[j]) toFill += ToFill(state, j, need);
            nearest = Math.Min(nearest, toFill);
        }

        return Top - nearest;
    }

    private int ToFill(PoolState state, int j, int[] need)
    {
        int least = Top;
        foreach (int r in layout.Uses[j])
        {
            if (need[r] > 0) least = Math.Min(least, layout.Capacities[r] - state.BusyIn(r) - need[r] + 1);
        }

        return Math.Max(0, least);
    }
}
