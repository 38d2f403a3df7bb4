using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>Puts a state of a pool's chain to a policy, as a simulation would show it.</summary>
/// <param name="pool">The pool.</param>
/// <param name="space">Its states. The busy units by class are right only if it keeps the classes apart.</param>
/// <param name="policy">The policy.</param>
internal sealed class ChainQuestions(Pool pool, StateSpace space, IStatePolicy policy)
{
    private readonly PoolState state = new(pool.Units, pool.Classes.Length)
    {
        BusyByResource = pool.HasNeeds ? new int[pool.Layout.Count] : null,
        UsesByOption = pool.HasNeeds ? [.. pool.Layout.Options.Select(options => new int[options.Length])] : null,
    };

    private int shown = -1;

    /// <summary>The quote to a class whose request fits, with some units in service.</summary>
    public Quote Ask(int index, int j, int inService)
    {
        if (index != shown) Show(shown = index);
        state.Units = inService;
        if (!pool.HasNeeds) return state.Ask(policy, j);
        int option = space.OptionFor(index, j, inService);
        int[] need = pool.Layout.Options[j][option];
        int peak = pool.Layout.Uses[j].Max(r => need[r] > 0 ? state.BusyIn(r) : 0);
        return state.Ask(policy, new PoolRequest(j, 0, double.NaN, peak, Fits: true) { Option = option, Units = need.Sum() });
    }

    private void Show(int index)
    {
        (state.Busy, state.PeakByResource) = (space.Busy(index), state.BusyByResource);
        for (int r = 0; r < state.BusyByResource?.Length; r++) state.BusyByResource[r] = space.BusyIn(index, r);
        for (int j = 0; j < pool.Classes.Length; j++)
        {
            state.BusyByClass[j] = 0;
            for (int option = 0; option < pool.Layout.Options[j].Length; option++)
            {
                int uses = space.Uses(index, space.GroupFor(j, option));
                state.BusyByClass[j] += uses * pool.Layout.Options[j][option].Sum();
                state.UsesByOption?[j][option] = uses;
            }
        }
    }
}
