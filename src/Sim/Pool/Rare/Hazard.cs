using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>The rate at which a use ends, by its age, for a law under which that is bounded from some early age on.</summary>
internal sealed class Hazard
{
    // Ages rarer than this take the rate at the table's edge. A falling rate is followed further, since one long use can fill a queue.
    private const double Rarest = 1e-9, RarestIfFalling = 1e-24;

    // In returns for each mean duration: the rate at the first age, and the highest that is worth drawing at.
    private const double HighestAtFirst = 8, HighestUseful = 20;
    private const int Steps = 8192;

    private static readonly ConditionalWeakTable<Distribution, Hazard?> Built = [];

    // At ages in a geometric series.
    private readonly double[] rates;
    private readonly double stepsPerLog;

    private Hazard(double firstAge, double stepsPerLog, double[] rates) =>
        (FirstAge, this.stepsPerLog, this.rates, Highest) = (firstAge, stepsPerLog, rates, rates.Max());

    /// <summary>The age from which it holds. A shorter use must be given its end when it starts.</summary>
    public double FirstAge { get; }

    public double Highest { get; }

    public bool IsConstant => rates.Length == 1;

    public static Hazard Constant(double mean) => new(0, 0, [1 / mean]);

    /// <summary>Null for a law whose uses end at fixed ages, or nearly so.</summary>
    public static Hazard? For(Distribution law) => Built.GetValue(law, Build);

    public double At(double age)
    {
        if (age < FirstAge) return 0;
        double place = Math.Log(age / FirstAge) * stepsPerLog;
        return place < Steps ? double.Lerp(rates[(int)place], rates[(int)place + 1], place - (int)place) : rates[^1];
    }

    private static Hazard? Build(Distribution law)
    {
        if (law.IsExponential) return Constant(law.Mean);
        if (double.IsFinite(law.Max)) return null;
        double Rate(double age) => law.Density(age) / law.Survival(age);
        (double first, double last) = (1e-4 * law.Mean, law.UpperQuantile(Rarest));
        if (Rate(last) < Rate(last / 2)) last = law.UpperQuantile(RarestIfFalling);
        while (first < law.Mean && Rate(first) * law.Mean > HighestAtFirst) first *= 1.2;
        double stepsPerLog = Steps / Math.Log(last / first);
        double[] rates = [.. Enumerable.Range(0, Steps + 1).Select(i => Rate(first * Math.Exp(i / stepsPerLog)))];
        return rates.All(rate => rate * law.Mean is >= 0 and <= HighestUseful) ? new Hazard(first, stepsPerLog, rates) : null;
    }
}
