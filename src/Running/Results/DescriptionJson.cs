using System.Text.Json;
using System.Text.Json.Serialization;

namespace Rotable.Running;

/// <summary>A model's description as results.json and shards hold it.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    AllowOutOfOrderMetadataProperties = true)]
[JsonSerializable(typeof(ModelDescription))]
internal sealed partial class DescriptionJson : JsonSerializerContext
{
    public static string Write(ModelDescription description) => JsonSerializer.Serialize(description, Default.ModelDescription);

    /// <exception cref="JsonException">The text is not a description.</exception>
    public static ModelDescription Read(string text) =>
        JsonSerializer.Deserialize(text, Default.ModelDescription) ?? throw new JsonException("the description is null");
}
