using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>What becomes of one who finds some number ahead, in order of arrival, when durations and patience have no memory.</summary>
/// <param name="clearing">The rate at which units come back while all are busy.</param>
/// <param name="leaving">The rate at which one who waits gives up.</param>
internal sealed class QueuePlaces(double clearing, double leaving)
{
    /// <summary>The outcome with 0, 1, 2 and so on ahead.</summary>
    public WaitOutcome[] Outcomes(int places, double target)
    {
        // Given that one is served, each move up took a time at the rate of all who could have ended it, oneself included.
        double[] later = Later(clearing + leaving, target, places);
        return [.. later.Select((late, ahead) =>
        {
            double rate = clearing + ((ahead + 1) * leaving);
            return new WaitOutcome(clearing / rate, (ahead + 1) * leaving / rate, clearing / rate * (1 - late), (ahead + 1) / rate);
        })];
    }

    /// <summary>The chance of still waiting after a time, with 0, 1, 2 and so on ahead.</summary>
    public double[] StillWaiting(int places, double time) =>
        Array.ConvertAll(Later(clearing, time, places), late => late * Math.Exp(-leaving * time));

    // The chance that exponential times at the rates first, first + leaving, ... add up to more than a time: a negative binomial law.
    private double[] Later(double first, double time, int places)
    {
        double spent = leaving > 0 ? -SmallExponent.ExpM1(-leaving * time) / leaving : time, log = -first * time;
        var later = new double[places];
        for (int k = 0; k < places; k++)
        {
            later[k] = Math.Min(1, (k > 0 ? later[k - 1] : 0) + Math.Exp(log));
            log += Math.Log((first + (k * leaving)) * spent / (k + 1));
        }

        return later;
    }
}
