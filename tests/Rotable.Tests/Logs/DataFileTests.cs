using System.Text;
using Rotable.Logs;

namespace Rotable.Tests;

public sealed class DataFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("minutes\n1.5\n20\n1234.25\n")]
    [InlineData("minutes\r1.5\r20\r1234.25")]
    [InlineData("minutes\n1,5\n20\n1234,25\n")]
    [InlineData("id;Minutes\r\na;1,5\r\nb;20\r\nc;1.234,25\r\n")]
    [InlineData("sep=;\nid;minutes\na;1,5\nb;20\nc;1 234,25\n")]
    [InlineData("id\tMINUTES \na\t 1.5\n\n\t\nb\t20\nx\tNA\nc\t1,234.25\n")]
    [InlineData("Sessions, by length\nExported,2024-01-05\n\nid,minutes\na,1.5\nb,20\nc, \"1,234.25\"\n")]
    [InlineData("note,minutes\n\"two\nlines\",1.5\n5\" plug,20\nnote,minutes\nc,1.23425e3\n")]
    public void A_column_reads_the_same_however_it_is_written(string text) => Assert.Equal([1.5, 20, 1234.25], Column(text, "minutes"));

    [Theory]
    [InlineData("1.5\n20\n")]
    [InlineData("Session lengths\n\nminutes\n1,5\n20\n")]
    [InlineData(",minutes,\n,1.5,\n,20,\n")]
    public void A_lone_column_needs_no_name(string text) => Assert.Equal([1.5, 20], Column(text, null));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void The_encoding_is_found(string name, bool mark)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        File.WriteAllBytes(scratch.PathOf("a.csv"), [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes("durée;x\n3,5 €;1\n")]);
        Assert.Equal([3.5], DataFile.ReadColumn(scratch.PathOf("a.csv"), "Durée"));
    }

    [Theory]
    [InlineData("x\ty\n1,234\ta\n2,5\tb\n", 1.234)]
    [InlineData("x\ty\n1,234\ta\n2.5\tb\n", 1234)]
    [InlineData("x;y\n1.234;0,5\n", 1234)]
    [InlineData("x;y\n1,234;a\n", 1.234)]
    [InlineData("x,y\n1.234,a\n", 1.234)]
    public void Other_numbers_settle_what_a_mark_before_three_digits_means(string text, double first) =>
        Assert.Equal(first, Column(text, "x")[0]);

    [Theory]
    [InlineData("x,y\n\"1,234\",a\n", "line 2: the mark in '1,234'")]
    [InlineData("x,y\n1,a\nsoon,b\n", "line 3: 'soon' is not a number")]
    [InlineData("x,y\n1,a\n2,a\n3,5,b\n", "line 4 has more cells")]
    [InlineData("x,y\n1,a\n2,\"open\n3,b\n4,c\n", "line 3: a quote")]
    [InlineData("x,y\n1,a\n2,\"open\n3,\"b\"\n4,c\n", "line 3: a quote")]
    [InlineData("x,x\n1,2\n", "2 columns called 'x'")]
    [InlineData("a,b\n1,2\n", "no column 'x'; its columns are 'a' and 'b'")]
    [InlineData("x\n", "no numbers")]
    [InlineData("\n \n", "is empty")]
    public void A_faulty_column_is_refused_with_the_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<LogException>(() => Column(text, "x")).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("0.25,0.75\n1,0\n", null, null)]
    [InlineData("Routing\n\n0,25;0,75\n1;0\n", null, null)]
    [InlineData("a,b\n25%,75%\n100%,0%\n", "a b", null)]
    [InlineData("12,40\n0.25,0.75\n1,0\n", "12 40", null)]
    [InlineData("a,0.25,0.75\nb,1,0\n", null, "a b")]
    [InlineData("Routing,,\n,a,b\na,0.25,0.75\nb,1,\n", "a b", "a b")]
    [InlineData("a\tb\na\t0.25\t0.75\nb\t1\t0\n", "a b", "a b")]
    [InlineData("from;12;40\n12;0,25;0,75\n40;1;0\n", "12 40", "12 40")]
    [InlineData(",12,40\n12,0.25,0.75\n40,1,0\n", "12 40", "12 40")]
    public void A_matrix_may_have_names(string text, string? columns, string? rows)
    {
        DataFile.Matrix matrix = DataFile.ReadMatrix(scratch.Write("m.csv", text));
        Assert.Equal([[0.25, 0.75], [1, 0]], matrix.Rows);
        Assert.Equal(columns?.Split(' '), matrix.ColumnNames);
        Assert.Equal(rows?.Split(' '), matrix.RowNames);
    }

    [Fact]
    public void Empty_cells_and_a_total_are_left_out_and_said_to_be()
    {
        List<string> notes = [];
        Assert.Equal([1, 2], DataFile.ReadColumn(scratch.Write("a.csv", "site,x\nTotal,1\nb,\n\nc,2\nTotal:,3\n"), "x", notes));
        Assert.Equal(["1 row of a.csv without a value is left out.", "Line 6 of a.csv is left out as a total."], notes);
    }

    [Fact]
    public void A_matrix_of_whole_numbers_is_not_a_column_of_decimal_commas() =>
        Assert.Equal([[0, 1], [1, 0]], DataFile.ReadMatrix(scratch.Write("m.csv", "0,1\n1,0\n")).Rows);

    private double[] Column(string text, string? column) => DataFile.ReadColumn(scratch.Write("a.csv", text), column);
}
