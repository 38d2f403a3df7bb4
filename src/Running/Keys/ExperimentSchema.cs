using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>Writes the JSON Schema (draft 7) of experiment files, for editors, from the models' declarations.</summary>
public sealed class ExperimentSchema
{
    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly JsonObject definitions;

    // A sweep or a sample may supply any key, so one pass says what may be written, and a second what must be in a file with neither.
    private readonly bool isWhole;

    private ExperimentSchema(JsonObject definitions, bool isWhole) => (this.definitions, this.isWhole) = (definitions, isWhole);

    /// <summary>The schema of files that name one of these models.</summary>
    public static string For(IReadOnlyList<ModelType> models)
    {
        JsonObject definitions = [];
        ExperimentSchema written = new(definitions, isWhole: false), whole = new(definitions, isWhole: true);
        IReadOnlyList<Key> shared = SharedKeys.All(models);
        var schema = new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "Rotable experiment",
            ["type"] = "object",
            ["properties"] = written.Properties(shared, []),
            ["allOf"] = All([whole.Of(new MapShape(shared)), .. models.Select(ForModel)]),
            ["definitions"] = definitions,
        };
        return schema.ToJsonString(Layout) + "\n";

        JsonNode ForModel(ModelType model) => When("model", model.Description.Name, new JsonObject
        {
            ["properties"] = written.Properties(model.Keys, shared),
            ["additionalProperties"] = false,
            ["if"] = new JsonObject { ["anyOf"] = All([Has("sweep"), Has("sample")]) },
            ["else"] = whole.Of(new MapShape(model.Keys)),
        });
    }

    private static JsonArray All(IEnumerable<JsonNode?> nodes) => new([.. nodes]);

    private static JsonArray Texts(IEnumerable<string> texts) => All(texts.Select(text => (JsonNode)text));

    private static JsonObject Has(params IEnumerable<string> keys) => new() { ["required"] = Texts(keys) };

    private static JsonObject Type(params string[] types) => new() { ["type"] = types is [var only] ? only : Texts(types) };

    private static JsonObject When(string key, string value, JsonNode then, bool isDefault = false)
    {
        JsonObject test = isDefault ? [] : Has(key);
        test["properties"] = new JsonObject { [key] = new JsonObject { ["const"] = value } };
        return new JsonObject { ["if"] = test, ["then"] = then };
    }

    private static JsonObject Number(Allowed allowed)
    {
        JsonObject number = Type(allowed.IsWhole ? "integer" : "number");
        if (double.IsFinite(allowed.Min)) number[allowed.OpenMin ? "exclusiveMinimum" : "minimum"] = allowed.Min;
        if (double.IsFinite(allowed.Max)) number[allowed.OpenMax ? "exclusiveMaximum" : "maximum"] = allowed.Max;
        return number;
    }

    private static JsonObject Put(JsonObject into, string key, JsonNode? value)
    {
        if (value is not (null or JsonObject { Count: 0 } or JsonArray { Count: 0 })) into[key] = value;
        return into;
    }

    private JsonObject Of(Shape shape) => shape switch
    {
        SharedShape shared => Reference(shared),
        MapShape map => isWhole ? Required(map) : Map(map, []),
        TypedShape typed => Typed(typed),
        ListShape list when isWhole => Put([], "items", Of(list.Item)),
        OneOfShape options when isWhole => Put([], "allOf", All(options.Options.Select(Of).Where(each => each.Count > 0))),
        _ when isWhole => [],
        ListShape list => Put(Put(Put(Type("array"), "items", Of(list.Item)), "minItems", list.Least),
            "maxItems", list.Most < Limits.Values ? list.Most : null),
        OneOfShape options => new JsonObject { ["anyOf"] = All(options.Options.Select(Of)) },
        NumberShape number => Number(number.Allowed),
        WordShape words => new JsonObject { ["enum"] = Texts(words.Words) },
        FlagShape => new JsonObject { ["enum"] = All([true, false, "on", "off", "yes", "no"]) },
        TextShape => Type("string", "number"),
        EmptyShape => Type("null"),
        _ => [],
    };

    private JsonObject Reference(SharedShape shared)
    {
        string name = (isWhole ? "whole-" : "") + shared.Name;
        if (definitions.TryAdd(name, null)) definitions[name] = Of(shared.Shape);
        return new JsonObject { ["allOf"] = All([new JsonObject { ["$ref"] = $"#/definitions/{name}" }]) };
    }

    private JsonObject Properties(IEnumerable<Key> keys, IEnumerable<Key> describedElsewhere)
    {
        JsonObject properties = [];
        foreach (Key key in describedElsewhere) properties[key.Name] = true;
        foreach (Key key in keys)
        {
            string description =
                $"{(key.Meaning.Length > 0 ? $"{key.Meaning}. " : "")}{(key.IsRequired ? "" : $"Default: {key.Omitted}.")}".Trim();
            properties[key.Name] = Put(Of(key.Form.Shape), "description", description.Length > 0 ? description : null);
        }

        return properties;
    }

    private JsonObject Map(MapShape map, IEnumerable<Key> describedElsewhere)
    {
        JsonObject result = Put(Type("object"), "properties", Properties(map.Keys, describedElsewhere)), conflicts = [];

        // Nothing supplies the parts of a sweep's own values, so those are always whole.
        result["additionalProperties"] = map.Others is not { } others ? false
            : new JsonObject { ["allOf"] = All([Of(others), new ExperimentSchema(definitions, isWhole: true).Of(others)]) };
        foreach (Key key in map.Keys)
        {
            if (key.NotWith is var (other, _)) conflicts[key.Name] = new JsonObject { ["not"] = Has(other) };
        }

        return Put(result, "dependencies", conflicts);
    }

    private JsonObject Required(MapShape map)
    {
        Key[] required = [.. map.Keys.Where(key => key.IsRequired)];
        JsonObject result = Put([], "required", Texts(required.Where(key => key.RequiredUnless is null).Select(key => key.Name))), inner =
            [];
        Put(result, "allOf", All(required.Where(key => key.RequiredUnless is not null)
            .Select(key => new JsonObject { ["anyOf"] = All([Has(key.Name), Has(key.RequiredUnless!)]) })));
        foreach (Key key in map.Keys) Put(inner, key.Name, Of(key.Form.Shape));
        return Put(result, "properties", inner);
    }

    private JsonObject Typed(TypedShape typed)
    {
        Form names = Form.Choice([.. typed.Types.Select(type => type.Name)]);
        Form tag = typed.Types.Count == 0 ? Form.Text : typed.IsOpen ? Form.OneOf(names, Form.Text) : names;
        Key[] common = [new Key("type", tag, "") { Omitted = typed.DefaultType }, .. typed.Common];
        JsonObject Rules(Variant type) => isWhole ? Required(new MapShape(type.Keys))
            : Put(Map(new MapShape(type.Keys), common), "description", type.Meaning.Length > 0 ? $"{type.Meaning}." : null);
        JsonObject map = isWhole ? Required(new MapShape(common)) : Put(Type("object"), "properties", Properties(common, []));
        Put(map, "allOf", All(typed.Types.Select(type => (type.Name, Rules: Rules(type))).Where(type => type.Rules.Count > 0)
            .Select(type => When("type", type.Name, type.Rules, isDefault: type.Name == typed.DefaultType))));

        // An item of an open list may be its type alone.
        return typed.IsOpen ? Put(new JsonObject { ["if"] = Type("object"), ["then"] = map }, "else", Of(tag.Shape))
            : isWhole ? new JsonObject { ["if"] = Type("object"), ["then"] = map }
            : map;
    }
}
