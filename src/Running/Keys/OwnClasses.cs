using Rotable.Sim;

namespace Rotable.Running;

/// <summary>A user's classes as the types of a list, each named by its class name in lower case with hyphens.</summary>
internal static class OwnClasses
{
    /// <param name="own">The user's classes.</param>
    /// <param name="contract">What a class must implement.</param>
    /// <param name="model">The type of a constructor's parameter that is given the model.</param>
    /// <param name="adopt">Turns a way to make the class for a model into what the list's items are read as.</param>
    public static IEnumerable<Variant<TContext, T>> Variants<TContext, T>(
        IEnumerable<Type> own, Type contract, Type? model, Func<Func<object?, object>, T> adopt)
        where T : class => own.Where(contract.IsAssignableFrom).Select(type =>
        {
            var constructor = new ConstructorKeys(type, parameter => parameter.ParameterType == model);
            return new Variant<TContext, T>(PolicyEntry.TypeOf(type), constructor.Meaning, constructor.Keys, (map, _) =>
                constructor.Read(map) is var make ? map.Build(() => adopt(given => Guarded(make, given))) : null);
        });

    private static object Guarded(Func<object?, object> make, object? given)
    {
        try
        {
            return make(given);
        }
        catch (Exception error) when (error is not PolicyException)
        {
            throw PolicyException.Threw(error);
        }
    }
}
