using Rotable.Experiments;

namespace Rotable.Tests;

public class SampleTests
{
    private const string Rate = "classes.guest.rate";
    private const string Uniform = Rate + ": {type: uniform, min: 1, max: 5}";

    [Fact]
    public void Each_sweep_point_is_summed_up_over_the_same_instances()
    {
        List<PointResult> points = Loss.Solve($"sweep: {{units: [1, 3]}}\nsample: {{count: 200, {Uniform}}}");

        double[] rates = Drawn(points[..203]);
        Assert.Equal(rates, Drawn(points[203..]));
        Assert.InRange(rates.Average(), 3 - 0.33, 3 + 0.33); // Four standard errors.
        double[] blocking = [.. rates.Select(rate => Loss.Blocking(3, rate))];
        Assert.Equal(["min", "mean", "max"], points[^3..].Select(point => point.At("sample")));
        Assert.Equal(blocking.Min(), points[^3].Exact(Loss.Policy, "blocking"), 12);
        Assert.Equal(blocking.Average(), points[^2].Exact(Loss.Policy, "blocking"), 12);
        Assert.Equal(blocking.Max(), points[^1].Exact(Loss.Policy, "blocking"), 12);
    }

    [Fact]
    public void More_instances_or_more_paths_keep_the_draws_and_another_seed_changes_them()
    {
        double[] few = Drawn(Loss.Solve($"sample: {{count: 5, {Uniform}}}"));
        List<PointResult> more = Loss.Solve($"sample: {{count: 9, classes.guest.fee: {{type: uniform, min: 1, max: 5}}, {Uniform}}}");

        Assert.Equal(few, Drawn(more)[..5]);
        Assert.Empty(few.Intersect(Drawn(more, "classes.guest.fee")));
        Assert.Empty(few.Intersect(Drawn(Loss.Solve($"sample: {{count: 5, {Uniform}}}", "run.seed=2"))));
    }

    [Theory]
    [InlineData("[2, 4, 6]")]
    [InlineData("{type: discrete, values: [1, 2, 3], times: 2}")]
    public void Whole_numbers_come_from_a_list_or_a_discrete_law(string law) =>
        Assert.Equal([2.0, 4, 6], Drawn(Loss.Solve($"sample: {{count: 40, units: {law}}}"), "units").Distinct().Order());

    [Fact]
    public void A_summary_with_one_estimate_in_it_is_not_exact()
    {
        var row = new ResultRow("a", "profit", null);
        var summary = new RowSummary(row);
        summary.Add(row with { Exact = 1, Lower = 0.5, Upper = 2 }, 1);
        summary.Add(row with { Estimate = 3, HalfWidth = 0.5, Lower = 1.5 }, 2);

        Assert.Equal(row with { Estimate = 1, HalfWidth = 0, Lower = 0.5 }, summary.Row("min"));
        Assert.Equal(row with { Estimate = 2, HalfWidth = 0.25, Lower = 1 }, summary.Row("mean"));
        Assert.Equal(row with { Estimate = 3, HalfWidth = 0.5, Lower = 1.5 }, summary.Row("max"));
    }

    [Fact]
    public void A_summary_is_not_exact_where_an_instance_has_bounds_alone()
    {
        var row = new ResultRow("a", "profit", null);
        var summary = new RowSummary(row);
        summary.Add(row with { Exact = 1, Upper = 2 }, 1);
        summary.Add(row with { Upper = 5 }, 2);

        Assert.Equal(row with { Upper = 5 }, summary.Row("max"));
    }

    [Fact]
    public void The_output_says_that_a_sampled_normal_law_is_truncated() => Assert.Contains(
        Loss.Solve($"sample: {{count: 2, {Rate}: {{type: normal, mean: 1, sd: 1}}}}")[0].Notes,
        note => note.Contains("truncated at zero", StringComparison.Ordinal));

    [Fact]
    public void The_files_have_the_draws_beside_the_totals_only()
    {
        using var scratch = new Scratch();
        scratch.RunIn(Loss.Pool + "sample: {count: 1, units: [7]}");

        string[] lines = File.ReadAllLines(scratch.PathOf("out/results.csv"));
        string[] starts = ["sample,units,policy,", "1,7,complete-sharing,profit,,", "1,,complete-sharing,profit,guest,", "max,,"];
        foreach (string start in starts)
            Assert.Contains(lines, line => line.StartsWith(start, StringComparison.Ordinal));
    }

    [Fact]
    public void A_summary_says_when_instances_failed()
    {
        List<PointResult> points = Loss.Solve("sample: {count: 20, units: [-1, 3]}");

        int solved = Drawn(points, "units").Count(units => units == 3);
        Assert.False(points[^1].Complete);
        Assert.Equal($"The summary covers only {solved} of 20 instances.", points[^1].Notes[0]);
    }

    [Theory]
    [InlineData("point: {units: 1, sample: min}, value: 0.5", null)]
    [InlineData("point: {units: 1, sample: maximum}, value: 0.75", null)]
    [InlineData("point: {units: 2, sample: min}, value: 0.5", "at units = 2, sample = min: exact blocking under complete-sharing is 0.2;")]
    [InlineData("point: {units: 1}, value: 0.625, within: 0.125", null)]
    [InlineData("value: 0.625, within: 0.125", " of 40 points")]
    public void An_expectation_holds_at_every_point_that_it_names(string expectation, string? failure)
    {
        string yaml =
            $"{Loss.Pool}sweep: {{units: [1, 2]}}\nsample: {{count: 20, {Rate}: [1, 3]}}\nexpect: [{{metric: blocking, {expectation}}}]";

        ExperimentResults results = Run.Parse(yaml).Solve();

        Assert.Equal(1, results.ExpectationsChecked);
        if (failure is null) Assert.Empty(results.FailedExpectations);
        else Assert.Contains(failure, Assert.Single(results.FailedExpectations).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("sweep: {units: [1, 2]}", "{units: 3}", "never gives it the value 3; it takes 1 and 2")]
    [InlineData("sweep: {units: [1, 2]}", "{unit: 1}", "is not swept. Did you mean 'units'?")]
    [InlineData("", "{units: 2}", "the file has no sweep or sample")]
    [InlineData("sample: {count: 2, units: [1, 2]}", "{sample: median}", "min, mean or max")]
    [InlineData("sample: {count: 2, units: [1, 2]}", "{sample: 3}", "from 1 to 2")]
    public void An_expectation_at_no_point_is_bad_input(string section, string point, string message) => Assert.Contains(
        message, Run.Refusal($"{Loss.Pool}{section}\nexpect: [{{metric: blocking, value: 0, point: {point}}}]"), StringComparison.Ordinal);

    [Fact]
    public void An_expectation_that_no_combination_meets_fails()
    {
        string yaml = $$$"""
            {{{Loss.Pool}}}sweep: {points: [{units: 1, {{{Rate}}}: 1}, {units: 2, {{{Rate}}}: 2}]}
            expect: [{metric: blocking, value: 0, within: 1, point: {units: 1, {{{Rate}}}: 2}}]
            """;

        Assert.False(Run.Parse(yaml).Solve().Passed);
    }

    private static double[] Drawn(List<PointResult> points, string path = Rate) =>
        [.. points.Where(point => point.Instance is not null).Select(point => (double)point.At(path))];
}
