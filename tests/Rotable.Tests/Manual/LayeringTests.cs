using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Rotable.Tests;

public class LayeringTests
{
    [Theory]
    [InlineData("Sim")]
    [InlineData("Analytics")]
    [InlineData("Logs")]
    public void The_simulator_the_solvers_and_the_log_reader_share_only_the_models(string project)
    {
        var file = XDocument.Load(Path.Combine(Scratch.Repository, $"src/{project}/Rotable.{project}.csproj"));

        Assert.Equal(["../Models/Rotable.Models.csproj"],
            file.Descendants("ProjectReference").Select(reference => (string?)reference.Attribute("Include")));
    }

    [Theory]
    [InlineData(typeof(Scenario))]
    [InlineData(typeof(HtmlReport))]
    public void Running_and_Reports_open_their_internals_to_no_sibling(Type member) => Assert.Equal(
        ["Rotable.Benchmarks", "Rotable.Tests"],
        member.Assembly.GetCustomAttributes<InternalsVisibleToAttribute>().Select(friend => friend.AssemblyName).Order());

    [Theory]
    [InlineData("Running")]
    [InlineData("Reports")]
    public void Running_and_Reports_know_no_model(string project)
    {
        var model = new Regex(
            """\b(Pool|Network|Inventory|JointVenture)\b|"(pool|network|inventory|venture|profit|cost|availability)["_]""");
        Assert.All(ManualTests.Files($"src/{project}", "*.cs"), file =>
            Assert.DoesNotMatch(model, File.ReadAllText(Path.Combine(Scratch.Repository, file))));
    }
}
