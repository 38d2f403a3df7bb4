using System.Text.Json;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>How a value is written in an experiment file. A <see cref="Form{T}"/> can also read it.</summary>
public class Form
{
    internal Form(Shape shape, string what) => (Shape, What) = (shape, what);

    /// <summary>Any text.</summary>
    public static Form<string> Text { get; } = new(new TextShape(), "text", value => value.Text());

    /// <summary>True or false, also written on or off, and yes or no.</summary>
    public static Form<bool> Flag { get; } = new(new FlagShape(), "true or false", value => value.Flag());

    /// <summary>No value.</summary>
    public static Form Empty { get; } = new(new EmptyShape(), "nothing");

    /// <summary>A number, which is a constant, or a map with a <c>type</c>.</summary>
    public static Form<Distribution> Distribution => DistributionForm.Instance;

    /// <summary>The types of a distribution, for a key that has types of its own beside them.</summary>
    public static IReadOnlyList<Variant> DistributionTypes => DistributionForm.Types;

    /// <summary>A number, or a profile of rates that repeats.</summary>
    public static Form<RateProfile> Rate => ProfileForm.Rate;

    /// <summary>The form as it reads after "give" in a message.</summary>
    public string What { get; }

    internal static Form Any { get; } = new(new AnyShape(), "any value");

    internal Shape Shape { get; }

    /// <summary>A number in a range, or a word that stands for a number.</summary>
    public static Form<double> Number(Allowed allowed, params (string Word, double Value)[] words)
    {
        if (words.Length == 0) return new(new NumberShape(allowed), allowed.ToString(), field => field.Number(allowed), double.NaN);
        string[] names = [.. words.Select(each => each.Word)];
        string otherwise = Words.List(names.Select(Words.Quote), "or");
        return new(new OneOfShape([new NumberShape(allowed), new WordShape(names)]), $"{allowed} or {otherwise}", Read, double.NaN);

        double Read(Field field) => Array.FindIndex(names, field.Is) is >= 0 and var i ? words[i].Value : field.Number(allowed, otherwise);
    }

    /// <summary>A number in a range, or a profile of values of 0 or more that repeats.</summary>
    public static Form<Profile> Profile(Allowed allowed) => ProfileForm.Of(allowed);

    /// <summary>A whole number from one end to the other.</summary>
    public static Form<int> WholeNumber(int min, int max) => Number(Allowed.Whole(min, max)).Select(value => (int)value);

    /// <summary>One of these words, read in its own spelling.</summary>
    public static Form<string> Choice(params string[] words) =>
        new(new WordShape(words), Words.List(words, "or"), field => field.Choice(words));

    /// <summary>A member of an enum, in lower case with hyphens.</summary>
    public static Form<T> Choice<T>()
        where T : struct, Enum => ChoiceOf(typeof(T)).Select(member => member is null ? default : (T)member);

    /// <summary>A list of like values.</summary>
    public static Form<T[]> List<T>(Form<T> item, int least = 1, int most = Limits.Values) =>
        new(new ListShape(item.Shape, least, most), "a list", field => [.. field.Items(least, most).Select(each => each.Read(item)!)], []);

    /// <summary>A list of like values, which the model reads itself.</summary>
    public static Form ListOf(Form item, int least = 1, int most = Limits.Values) => new(new ListShape(item.Shape, least, most), "a list");

    /// <summary>A map with these keys.</summary>
    public static Form Map(params IReadOnlyList<Key> keys) => new(new MapShape(keys), "a map of keys and values");

    /// <summary>A map from names, such as those of classes, to like values.</summary>
    public static Form ByName(Form value) => new(new MapShape([], value.Shape), "a map by name");

    /// <summary>A map whose <c>type</c> decides its other keys.</summary>
    /// <param name="types">The types.</param>
    /// <param name="common">The keys that every type has.</param>
    /// <param name="defaultType">The type of a map that names none.</param>
    public static Form Typed(IReadOnlyList<Variant> types, IReadOnlyList<Key>? common = null, string? defaultType = null) =>
        new(new TypedShape(types, common ?? [], defaultType, IsOpen: false), "a map with a 'type'");

    /// <summary>Any of these forms.</summary>
    public static Form OneOf(params Form[] forms) =>
        new(new OneOfShape([.. forms.Select(form => form.Shape)]), string.Join(", or ", forms.Select(form => form.What)));

    /// <summary>The same form, under other words in messages.</summary>
    public virtual Form Called(string what) => new(Shape, what);

    /// <summary>The same form under a name, for one that several models share. The schema spells it out once.</summary>
    public Form Shared(string name) => new(new SharedShape(name, Shape), What);

    /// <summary>The same form with a way to read it. The reader records what is wrong with <see cref="Field.Reject"/>.</summary>
    public Form<T> ReadBy<T>(Func<Field, T?> read) => new(Shape, What, read);

    internal static Form<object> ChoiceOf(Type enumType)
    {
        string[] words = [.. Enum.GetNames(enumType).Select(JsonNamingPolicy.KebabCaseLower.ConvertName)];
        return Choice(words).Select(word => word is null ? null : Enum.GetValues(enumType).GetValue(Array.IndexOf(words, word)));
    }
}

/// <summary>How a value is written in an experiment file, and how it is read.</summary>
/// <typeparam name="T">What it is read as.</typeparam>
public sealed class Form<T> : Form
{
    internal Form(Shape shape, string what, Func<Field, T?> read, T? standIn = default)
        : base(shape, what) => (Read, StandIn) = (read, standIn);

    internal Func<Field, T?> Read { get; }

    /// <summary>What a missing value is read as.</summary>
    internal T? StandIn { get; }

    /// <inheritdoc/>
    public override Form<T> Called(string what) => new(Shape, what, Read, StandIn);

    internal Form<TResult> Select<TResult>(Func<T?, TResult?> convert) => new(Shape, What, field => convert(Read(field)), convert(StandIn));
}
