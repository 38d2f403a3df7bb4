namespace Rotable.Tests;

public sealed class MissingValueTests
{
    [Theory]
    [InlineData("run a.yaml --out --fresh", "--out needs a value (DIR), but the option '--fresh' follows it")]
    [InlineData("run a.yaml --out= --fresh", "--out needs a value")]
    [InlineData("solve a.yaml --out --threads 2", "--out needs a value")]
    [InlineData("run a.yaml --out -h", "--out needs a value")]
    [InlineData("check a.yaml --set --seed=2", "--set needs a value")]
    [InlineData("describe --plugin --misspelt", "--plugin needs a value")]
    [InlineData("fit a.csv --out --force", "--out needs a value (FILE)")]
    [InlineData("fit a.csv --class --replay", "--class needs a value")]
    [InlineData("slurm a.yaml --sbatch --solve", "--sbatch needs a value")]
    public void An_option_is_not_taken_for_the_value_of_another(string line, string message)
    {
        Outcome outcome = Scratch.Rotable(line.Split(' '));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void The_error_is_json_if_that_is_what_was_swallowed() =>
        Assert.StartsWith("{\"exit_code\":2,", Scratch.Rotable("run", "a.yaml", "--out", "--json").Output);

    [Theory]
    [InlineData("slurm absent.yaml --sbatch --time=5")]
    [InlineData("run absent.yaml --out=--odd --fresh")]
    [InlineData("run absent.yaml --seed -1")]
    public void A_value_that_is_meant_gets_through(string line) =>
        Assert.Contains("absent.yaml: does not exist", Scratch.Rotable(line.Split(' ')).Error);
}
