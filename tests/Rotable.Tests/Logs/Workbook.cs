using System.Globalization;
using System.IO.Compression;
using System.Security;

namespace Rotable.Tests;

/// <summary>Writes the least that makes an xlsx file. A <see cref="DateTime"/> becomes a serial number with a date format.</summary>
internal static class Workbook
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static string Write(string path, params (string Name, object[][] Rows)[] sheets) => Write(path, "0", sheets);

    /// <summary>The serial numbers are those of 1900, whatever the mark for the system of 1904 says.</summary>
    public static string Write(string path, string date1904, params (string Name, object[][] Rows)[] sheets)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        void Part(string name, string xml)
        {
            using var part = new StreamWriter(zip.CreateEntry(name).Open());
            part.Write(xml);
        }

        string Each(Func<int, string> item) => string.Concat(Enumerable.Range(1, sheets.Length).Select(item));
        Part("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Office}'><workbookPr date1904='{date1904}'/><sheets>" +
            $"{Each(i => $"<sheet name='{sheets[i - 1].Name}' sheetId='{i}' r:id='s{i}'/>")}</sheets></workbook>");
        Part("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>" +
            $"{Each(i => $"<Relationship Id='s{i}' Type='{Office}/worksheet' Target='worksheets/sheet{i}.xml'/>")}" +
            $"<Relationship Id='f' Type='{Office}/styles' Target='styles.xml'/></Relationships>");
        Part("xl/styles.xml", $"<styleSheet {Main}><cellXfs><xf numFmtId='0'/><xf numFmtId='22' " +
            "applyNumberFormat='1'/></cellXfs></styleSheet>");
        foreach ((int index, (_, object[][] rows)) in sheets.Index())
        {
            string data = string.Concat(rows.Select(row => $"<row>{string.Concat(row.Select(Cell))}</row>"));
            Part($"xl/worksheets/sheet{index + 1}.xml", $"<worksheet {Main}><sheetData>{data}</sheetData></worksheet>");
        }

        return path;
    }

    private static string Cell(object value) => value switch
    {
        string text => $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        DateTime time => string.Create(CultureInfo.InvariantCulture, $"<c s='1'><v>{time.ToOADate()}</v></c>"),
        _ => string.Create(CultureInfo.InvariantCulture, $"<c><v>{value}</v></c>"),
    };
}
