using System.Runtime.CompilerServices;
using Rotable.Models;
using SimSharp;

// Sim#'s constructors are matched to the letter, optional parameters included.
#pragma warning disable RS0026, RS0027

namespace Rotable.Sim;

public sealed partial class Kernel
{
    // Sim#'s durations are whole ticks of 100 ns and its dates end in the year 9999, so seconds cannot serve every span.
    private const double LeastSpanInSeconds = 1, MostSpanInSeconds = 1e10;

    private static readonly DateTime DefaultStart = new(1970, 1, 1);

    /// <summary>
    /// Starts a clock at model time 0. One unit of model time is a second if the span is from 1 to 1e10; for other spans it is
    /// whatever lets <c>NowD</c> and <c>TimeoutD</c> keep 14 digits. A lone number is always a span: for Sim#'s seed, write
    /// <c>new Kernel(randomSeed: 42)</c>.
    /// </summary>
    /// <param name="span">The longest model time that the run will reach; it sets the resolution of model events.</param>
    /// <param name="key">Seeds Sim#'s own random stream, which only users' processes draw from.</param>
    [OverloadResolutionPriority(1)]
    public Kernel(double span, ReplicationKey key = default)
        : this(new TimeScale(span), key, new EventCalendar(), unit: null, DefaultStart)
    {
    }

    /// <summary>Starts a clock at model time 0, on which a <c>TimeSpan</c> is a true duration and <c>Now</c> a true date.</summary>
    /// <param name="span">The longest model time that the run will reach; it sets the resolution of model events.</param>
    /// <param name="key">Seeds Sim#'s own random stream, which only users' processes draw from.</param>
    /// <param name="unit">How long one unit of model time is: Sim#'s default step.</param>
    /// <param name="start">The date at model time 0; 1 January 1970 if left out.</param>
    /// <exception cref="ArgumentOutOfRangeException">The unit is not positive, or the span ends after the year 9999.</exception>
    public Kernel(double span, ReplicationKey key, TimeSpan unit, DateTime? start = null)
        : this(new TimeScale(span), key, new EventCalendar(), unit, start)
    {
    }

    /// <summary>As Sim#'s: starts on 1 January 1970 with a step of one second and an arbitrary seed.</summary>
    public Kernel()
        : this(DefaultStart)
    {
    }

    /// <summary>As Sim#'s: starts on 1 January 1970 with an arbitrary seed.</summary>
    /// <param name="defaultStep">How long one unit of model time is; a second if null.</param>
    public Kernel(TimeSpan? defaultStep)
        : this(DefaultStart, defaultStep)
    {
    }

    /// <summary>As Sim#'s: starts on 1 January 1970. Name the seed if no step follows it, or it is taken for a span.</summary>
    /// <param name="randomSeed">Seeds Sim#'s own random stream.</param>
    /// <param name="defaultStep">How long one unit of model time is; a second if null.</param>
    public Kernel(int randomSeed, TimeSpan? defaultStep = null)
        : this(DefaultStart, randomSeed, defaultStep)
    {
    }

    /// <summary>As Sim#'s: starts with an arbitrary seed.</summary>
    /// <param name="initialDateTime">The date at time 0.</param>
    /// <param name="defaultStep">How long one unit of model time is; a second if null.</param>
    public Kernel(DateTime initialDateTime, TimeSpan? defaultStep = null)
        : this(new PcgRandom(), initialDateTime, defaultStep)
    {
    }

    /// <summary>As Sim#'s.</summary>
    /// <param name="initialDateTime">The date at time 0.</param>
    /// <param name="randomSeed">Seeds Sim#'s own random stream.</param>
    /// <param name="defaultStep">How long one unit of model time is; a second if null.</param>
    public Kernel(DateTime initialDateTime, int randomSeed, TimeSpan? defaultStep = null)
        : this(new PcgRandom(randomSeed), initialDateTime, defaultStep)
    {
    }

    /// <summary>As Sim#'s. Like all of those, it takes its span from the model that is put on it.</summary>
    /// <param name="random">Sim#'s own random stream.</param>
    /// <param name="initialDateTime">The date at time 0.</param>
    /// <param name="defaultStep">How long one unit of model time is; a second if null.</param>
    public Kernel(IRandom random, DateTime initialDateTime, TimeSpan? defaultStep = null)
        : base(random, initialDateTime, defaultStep)
    {
        // Until a model brings its span, a tick is about as long as one of Sim#'s.
        double span = Math.Min(1e15, ToDouble(TimeSpan.FromTicks(1_000_000_000_000_000)));
        (Events, dates) = (new EventCalendar(), new DateScale(this, new TimeScale(span)));
    }

    internal Kernel(TimeScale scale, ReplicationKey key, EventCalendar events, TimeSpan? unit, DateTime? start = null)
        : base(start ?? DefaultStart, (int)key.Stream(Purpose.Processes).NextBits(), unit ?? DefaultUnit(scale))
    {
        if (unit is { } given && !Fits(scale.Span, given, start))
        {
            throw new ArgumentOutOfRangeException(
                nameof(unit), given, $"The unit must be positive, and {Words.Number(scale.Span)} of them must end by the year 9999.");
        }

        (Events, dates, hasSpan) = (events, new DateScale(this, scale), true);
    }

    /// <summary>Whether Sim#'s dates can hold a span in this unit.</summary>
    internal static bool Fits(double span, TimeSpan unit, DateTime? start = null) =>
        unit > TimeSpan.Zero && span * unit.Ticks < (DateTime.MaxValue - (start ?? DefaultStart)).Ticks;

    private static TimeSpan DefaultUnit(TimeScale scale) => scale.Span is >= LeastSpanInSeconds and <= MostSpanInSeconds
        ? TimeSpan.FromSeconds(1)
        : TimeSpan.FromTicks(Math.Max(1, scale.ToTicks(1)));
}
