using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>The arrival times of one Poisson stream, steady or with a repeating profile. A mutable struct, like its stream.</summary>
internal struct PoissonArrivals
{
    private readonly double meanGap;
    private readonly ProfileClock? profile;
    private Xoshiro stream;

    /// <summary>Arrivals at <paramref name="share"/> of the rate, which must not come to 0.</summary>
    public PoissonArrivals(RateProfile rate, TimeScale scale, Xoshiro stream, double share = 1)
    {
        this.stream = stream;
        meanGap = scale.TicksPerUnit / (rate.Mean * share);
        profile = rate.IsSteady ? null : new ProfileClock(rate, scale);
    }

    /// <summary>The tick of the next arrival, given that of the last one (0 at first).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Next(long last)
    {
        double gap = meanGap * stream.NextExponential();
        return profile is null ? last + TimeScale.Round(gap) : profile.Advance(gap);
    }

    // Inverts the cumulative rate: a gap of the steady stream is used up faster in a piece with a higher rate.
    private sealed class ProfileClock(RateProfile rate, TimeScale scale)
    {
        private readonly double cycleTicks = rate.Cycle * scale.TicksPerUnit;
        private double cycles, pieceStart, intoPiece;
        private int piece;
        private long latest;

        public long Advance(double gap)
        {
            double skipped = Math.Floor(gap / cycleTicks);
            cycles += skipped;
            gap = Math.Max(0, gap - (skipped * cycleTicks));
            while (cycles * cycleTicks < TimeScale.Never)
            {
                double speed = rate.Rates[piece] / rate.Mean, length = rate.Lengths[piece] * scale.TicksPerUnit;
                double room = (length - intoPiece) * speed;
                if (gap < room)
                {
                    intoPiece += gap / speed;
                    return latest = Math.Max(latest, (long)((cycles * cycleTicks) + pieceStart + intoPiece));
                }

                (gap, intoPiece, pieceStart) = (gap - room, 0, pieceStart + length);
                if (++piece == rate.Rates.Length) (piece, pieceStart, cycles) = (0, 0, cycles + 1);
            }

            return TimeScale.Never;
        }
    }
}
