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
}
