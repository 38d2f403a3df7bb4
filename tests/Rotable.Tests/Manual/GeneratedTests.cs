using System.Reflection;
using System.Text.RegularExpressions;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>
/// The schema and the reference tables are what the models declare. <c>scripts/generate</c> runs these tests to write them again.
/// </summary>
public partial class GeneratedTests
{
    [Fact]
    public void The_schema_is_up_to_date() => Check("schema/experiment.schema.json", _ => Scratch.Rotable("schema").Output);

    [Theory]
    [InlineData("pool")]
    [InlineData("network")]
    [InlineData("inventory")]
    [InlineData("venture")]
    [InlineData("experiment-file")]
    public void A_reference_page_has_every_table_up_to_date(string page)
    {
        string printed = Scratch.Rotable(page == "experiment-file" ? ["describe"] : ["describe", page]).Output;
        var tables = printed.Split("## ")[1..].Select(part => part.Split("\n\n", 2)).ToDictionary(part => part[0], part => part[1].Trim());
        Check($"docs/reference/{page}.md", text =>
        {
            Assert.Equal(tables.Keys.Order(), Table().Matches(text).Select(match => match.Groups[1].Value).Order());
            return Table().Replace(text, match => $"<!-- table: {match.Groups[1]} -->\n{tables[match.Groups[1].Value]}\n");
        });
    }

    [Fact]
    public void Every_key_that_a_reader_declares_is_in_the_schema()
    {
        static IEnumerable<Key> Within(IEnumerable<Key> keys) => keys.SelectMany(key => Inside(key.Form.Shape).Prepend(key));
        static IEnumerable<Key> Inside(Shape? shape) => shape switch
        {
            SharedShape shared => Inside(shared.Shape),
            ListShape list => Inside(list.Item),
            OneOfShape options => options.Options.SelectMany(Inside),
            MapShape map => Within(map.Keys).Concat(Inside(map.Others)),
            TypedShape typed => Within(typed.Common.Concat(typed.Types.SelectMany(type => type.Keys))),
            _ => [],
        };

        HashSet<Key> listed = [.. Within(BuiltInModels.All.SelectMany(model => model.Keys).Concat(SharedKeys.All(BuiltInModels.All)))];
        FieldInfo[] declared = [.. new[] { typeof(Experiment), typeof(Key) }.SelectMany(type => type.Assembly.GetTypes())
            .Where(type => type != typeof(TypeList))
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field.FieldType.IsAssignableTo(typeof(Key)))];

        Assert.True(declared.Length > 100);
        Assert.All(declared, field => Assert.Contains((Key)field.GetValue(null)!, listed));
    }

    private static void Check(string file, Func<string, string> generate)
    {
        string path = Path.Combine(Scratch.Repository, file), text = File.ReadAllText(path), wanted = generate(text);
        if (Environment.GetEnvironmentVariable("ROTABLE_GENERATE") == "1") File.WriteAllText(path, wanted);
        else Assert.True(text == wanted, $"{file} is out of date; run scripts/generate");
    }

    [GeneratedRegex(@"<!-- table: (\S+) -->\n(?:\|.*\n)*")]
    private static partial Regex Table();
}
