namespace Rotable.Models;

/// <summary>A policy's answer to a request: a refusal, a price, or a draw between two of those. The default value refuses.</summary>
public readonly record struct Quote
{
    private Quote(double price, double chance, double otherPrice, double otherChance) =>
        (Price, Chance, OtherPrice, OtherChance) = (price, chance, otherPrice, otherChance);

    /// <summary>Turns the customer away.</summary>
    public static Quote Refuse => default;

    /// <summary>Admits a customer whose class has a fixed fee. To a class with a demand curve, it is a price of 0.</summary>
    public static Quote Accept => new(0, 1, 0, 0);

    /// <summary>The price, which is quoted with its <see cref="Chance"/>.</summary>
    public double Price { get; }

    /// <summary>The chance of <see cref="Price"/>: 1 for a plain price, and 0 for a refusal.</summary>
    public double Chance { get; }

    /// <summary>In a draw between two prices, the second.</summary>
    public double OtherPrice { get; }

    /// <summary>The chance of <see cref="OtherPrice"/>. With what is left of 1, the customer is refused.</summary>
    public double OtherChance { get; }

    /// <summary>Whether it always turns the customer away.</summary>
    public bool IsRefusal => Chance == 0;

    internal double RefusedShare => Math.Max(0, 1 - Chance - OtherChance);

    /// <summary>The lowest price that may be quoted; infinite for a refusal.</summary>
    internal double LowestPrice => IsRefusal ? double.PositiveInfinity : OtherChance > 0 ? Math.Min(Price, OtherPrice) : Price;

    /// <summary>
    /// Offers a price of 0 or more; an infinite one is a refusal. A class with a fixed fee pays its fee whatever is quoted.
    /// </summary>
    public static Quote At(double price) => price switch
    {
        double.PositiveInfinity => Refuse,
        >= 0 => new Quote(price, 1, 0, 0),
        _ => throw BadPrice(price),
    };

    /// <summary>
    /// Gives <paramref name="first"/> with some chance and otherwise <paramref name="second"/>; neither may be a draw itself.
    /// </summary>
    public static Quote Either(Quote first, double chance, Quote second)
    {
        Require.Within(chance, Allowed.Probability);
        Require.That(first.Chance is 0 or 1 && second.Chance is 0 or 1, nameof(first), "must be a plain price or a refusal");
        if (chance == 0 || chance == 1 || first == second) return chance == 0 ? second : first;
        return first.IsRefusal
            ? new Quote(second.Price, 1 - chance, 0, 0)
            : new Quote(first.Price, chance, second.Price, (1 - chance) * second.Chance);
    }

    /// <summary>The quote in words.</summary>
    public override string ToString() => IsRefusal ? "refuse"
        : Chance == 1 ? Price == 0 ? "accept" : $"price {Words.Number(Price)}"
        : $"price {Words.Number(Price)} with chance {Words.Number(Chance)}, else {(OtherChance > 0 ? Words.Number(OtherPrice) : "refuse")}";

    private static ModelException BadPrice(double price) => new(nameof(price), $"must be 0 or more, not {Words.Number(price)}");
}
