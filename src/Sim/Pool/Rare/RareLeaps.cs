using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// Single draws that bring a pool much nearer to blocking, and are too rare for a trial to meet. An estimator that does not make them
/// more common would look precise, and leave out what may be nearly all the losses.
/// </summary>
internal static class RareLeaps
{
    // The shares of the arrivals below which a trial may meet too few large requests, and no long stay.
    private const double RareRequest = 1e-3, RareStay = 1e-4;

    // The share of the losses that may be left out, and the most that a full queue can be likelier than is estimated.
    private const double Negligible = 0.01, MostGain = 1e20;

    /// <summary>Whether rare requests for several units skip so many tiers that splitting would miss their part in the losses.</summary>
    public static bool SkipTiers(LossModel model, Tier[] tiers)
    {
        (Pool pool, ArrivalKind[] kinds) = (model.Pool, ArrivalKind.Of(model));
        double Rate(ArrivalKind kind) => kind.Willing * pool.Classes[kind.Class].Rate.Mean;
        double Load(ArrivalKind kind) => Rate(kind) * pool.Classes[kind.Class].MeanDuration;
        double WeightAt(long level) => tiers.Last(tier => tier.Threshold <= level).Weight;
        double Gain(ArrivalKind kind)
        {
            long units = (long)kind.Size * pool.Layout.Options[kind.Class].Max(need => need.Max());
            IEnumerable<int> starts = tiers.Select(tier => Math.Max(0, tier.Threshold - 1));
            return units <= 1 ? 0 : starts.Max(level => WeightAt(level) / WeightAt(level + units));
        }

        (double rate, double load) = (kinds.Sum(Rate), kinds.Sum(Load));
        return kinds.Where(kind => Rate(kind) < RareRequest * rate)
            .Sum(kind => Math.Max(Rate(kind) / rate, Load(kind) / load) * Gain(kind)) > Negligible;
    }

    /// <summary>Whether rare, very long stays may be what fills a waiting room. Neither estimator makes them more common.</summary>
    public static bool FillQueue(LossModel model)
    {
        (Pool pool, int places) = (model.Pool, model.RareClasses.Max(model.PlacesFor));
        if (places == 0) return false;
        double all = pool.Classes.Sum(each => each.Rate.Mean);
        double Longer(double age) =>
            pool.Classes.Sum(each => each.Rate.Mean * each.Requests.Sum(stay => stay.Weight * stay.Duration.Survival(age)));
        double usual = pool.Classes.Min(each => each.MeanDuration);
        while (Longer(usual) > RareStay * all) usual *= 1.1;

        // A common class's long stays are found step by step if its uses end by their hazard, and a light tail has none to speak of.
        bool IsFound(CustomerClass each) => each.Rate.Mean > RareStay * all && each.Duration is { } law
            && (HasLightTail(law) || (!pool.HasNeeds && each.Batch is null && Hazard.For(law) is not null));
        double Present(CustomerClass each) => each.Rate.Mean * each.Requests.Sum(stay => stay.Weight * stay.Duration.Excess(2 * usual));

        // While n of c units are held, each place is c / (c - n) times as likely to fill.
        double Gain(CustomerClass each) =>
            Math.Min(MostGain, Math.Pow(Math.Max(0, 1 - (each.MeanWork / each.MeanDuration * each.Together / pool.Units)), -places));
        return pool.Classes.Where(each => !IsFound(each)).Sum(each => Present(each) * Gain(each)) > Negligible;
    }

    // An exponential law's two quantiles are 3 times apart.
    private static bool HasLightTail(Distribution law) =>
        law is not DiscreteDistribution && law.UpperQuantile(1e-12) < 3.1 * law.UpperQuantile(1e-4);
}
