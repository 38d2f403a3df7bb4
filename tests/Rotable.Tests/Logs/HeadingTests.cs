using System.Text.Json.Nodes;

namespace Rotable.Tests;

public sealed class HeadingTests : Fitting
{
    [Theory]
    [InlineData("checkin_date,checkout_date\n2024-01-01,2024-01-03", "checkin_date", 48)]
    [InlineData("checkout_date,checkin_date\n2024-01-01,2024-01-03", "checkout_date", 48)]
    [InlineData("Checked Out,Checked In\n03/14/2024 9:00 AM,03/14/2024 1:00 PM", "Checked Out", 4)]
    [InlineData("checkout_date,return_date\n2024-01-01,2024-01-03", "checkout_date", 48)]
    [InlineData("Date Out,Date In\n30/01/2024,01/02/2024", "Date Out", 48)]
    [InlineData("Date,Time In,Time Out\n2024-01-01,22:00,01:00", "Date+Time In", 3)]
    [InlineData("Date,Time Out,Time In\n2024-01-01,10:00,12:00", "Date+Time Out", 2)]
    [InlineData("Fecha_Retiro,Hora_Retiro,Fecha_Arribo,Hora_Arribo\n13/01/2024,10:00,13/01/2024,11:00", "Fecha_Retiro+Hora_Retiro", 1)]
    [InlineData("from,to\n2024-01-01 10:00,2024-01-01 12:00", "from", 2)]
    [InlineData("date,hours,from,to,margin\n2024-01-01,5,31000,31200,45000", "date", 5)]
    public void The_start_and_the_end_are_recognised(string log, string start, double hours)
    {
        JsonNode summary = Fit(log, "--time-unit", "hour");
        Assert.Equal((start, hours), ((string?)summary["columns"]!["start"], Number(summary["mean_duration"])));
    }

    [Fact]
    public void A_start_that_lacks_its_time_is_warned_of() =>
        Says("so uses start at midnight", Fit("date,a,b\n2024-01-01,10:00,12:00", "--start", "date", "--end", "b"));

    [Fact]
    public void A_unit_for_lengths_that_are_not_there_is_warned_of() =>
        Says("--duration-unit is not used", Fit("start,end\n2024-01-01,2024-01-02", "--duration-unit", "hour"));

    [Fact]
    public void A_fee_whose_unit_is_assumed_is_warned_of() =>
        Says("'price' is taken as the fee for each minute", Fit("start,minutes,price\n2024-01-01 10:00,30,4", "--fee", "price"));

    [Theory]
    [InlineData("month,sales\n2024-01,30\n2024-02,40\n2024-03,35")]
    [InlineData("Period,qty\nJan 2024,30\nFeb 2024,40\nMar 2024,35")]
    [InlineData("month,sales\n202401,30\n202402,40\n202403,35")]
    [InlineData("year,month,sales\n2024,1,30\n2024,2,40\n2024,3,35")]
    [InlineData("Monat;Menge\n01.2024;30\n02.2024;40\n03.2024;35")]
    public void Months_are_the_start_of_a_demand(string log)
    {
        JsonNode summary = Fit(log, "--model", "inventory");
        Assert.Equal(("month", 35), ((string?)summary["time_unit"], Number(summary["rate"])));
    }

    [Theory]
    [InlineData("part,month,sales\nA,2022-01,0\nA,2022-02,0\nA,2022-03,2", 2)]
    [InlineData("date,demand\n2022-01-01,40000\n2022-01-02,41000", 81_000)]
    [InlineData("order_date,orders,qty\n2022-01-01,830,1\n2022-01-02,915,3", 4)]
    public void Counts_are_not_taken_for_dates_or_times(string log, double quantity)
    {
        JsonNode summary = Fit(log, "--model", "inventory");
        Assert.Equal(quantity, Number(summary["quantity"]));
        Assert.DoesNotContain('+', (string)summary["columns"]!["start"]!);
    }

    // A third date stands after the two, so that the contents alone could not tell.
    [Theory]
    [InlineData("Date/heure de début", "Date/heure de fin")]
    [InlineData("Date d'arrivée", "Date de départ")]
    [InlineData("Startzeit", "Endzeit")]
    [InlineData("Ausleihdatum", "Rückgabedatum")]
    [InlineData("Von", "Bis")]
    [InlineData("fecha_hora_inicio", "fecha_hora_fin")]
    [InlineData("Fecha de ingreso", "Fecha de alta")]
    [InlineData("Data de início", "Data de término")]
    [InlineData("DataOraInizio", "DataOraFine")]
    [InlineData("Begintijd", "Eindtijd")]
    [InlineData("Starttid", "Sluttid")]
    [InlineData("Data wynajmu", "Data zwrotu")]
    [InlineData("Departure", "Return")]
    [InlineData("D.O.A", "D.O.D")]
    [InlineData("Request timestamp", "Drop timestamp")]
    [InlineData("Connexion", "Déconnexion")]
    public void The_usual_headings_are_known_in_several_languages(string start, string end)
    {
        JsonNode summary = Fit($"{end};{start};x\n2024-01-01 12:00;2024-01-01 10:00;2024-01-01 15:00");
        Says($"Recognised: start '{start}', end '{end}'.", summary);
    }

    [Theory]
    [InlineData("id,b,a\n7,2024-01-01 12:00,2024-01-01 10:00", "start 'a', end 'b'")]
    [InlineData("a,b,c,d\n2024-01-01,23:00,2024-01-02,01:00", "start 'a+b', end 'c+d'")]
    [InlineData("date,a,b\n2024-01-01,10:00,12:00", "start 'date+a', end 'b'")]
    [InlineData("a,b\n1704103200,1704110400", "start 'a', end 'b'")]
    [InlineData("start,x\n2024-01-01 10:00,2024-01-01 12:00", "end 'x'")]
    [InlineData("a,b\n2024-01-01 10:00,02:00:00", "start 'a', duration 'b'")]
    [InlineData("a,b,due\n2024-01-01 10:00,2024-01-01 12:00,2024-01-09 10:00", "start 'a', end 'b'")]
    [InlineData("a,b,c\n1980-05-05,2024-01-01 10:00,2024-01-01 12:00", "start 'b', end 'c'")]
    [InlineData("a,b,c,d\n2024-01-01 09:13,2024-01-01 10:01,2024-01-01 12:01,7200", "start 'b', end 'c'")]
    [InlineData("7,2024-01-01 10:00,2024-01-01 12:00\n8,2024-01-02 10:00,2024-01-02 12:00", "start 'column 2', end 'column 3'")]
    public void Unknown_headings_are_told_by_their_contents_openly(string log, string assumed)
    {
        JsonNode summary = Fit(log, "--time-unit", "hour");
        Says($"Assumed from their contents: {assumed}.", summary);
        Assert.Equal(2, Number(summary["mean_duration"]));
    }

    [Theory]
    [InlineData("a,dock a,b,dock b", "Assumed from their contents: from 'a', to 'b'")]
    [InlineData("Station de départ,x,Station d'arrivée,y", "from 'Station de départ', to 'Station d'arrivée'")]
    [InlineData("Ciclo_EstacionArribo,x,Ciclo_Estacion_Retiro,y", "from 'Ciclo_Estacion_Retiro', to 'Ciclo_EstacionArribo'")]
    [InlineData("Zielstation,x,Startstation,y", "from 'Startstation', to 'Zielstation'")]
    public void Stations_are_found_by_their_headings_or_by_the_names_they_share(string headings, string expected)
    {
        var random = new Random(1);
        JsonNode summary = Fit(
            Lines($"start,minutes,{headings}", Enumerable.Range(0, 200).Select(hour =>
                $"{Stamp(hour)},9,S{random.Next(8)},{random.Next(3)},S{random.Next(8)},{random.Next(3)}")),
            "--model", "network");
        Says(expected, summary);
        Assert.Equal(8, Number(summary["stations"]));
    }

    [Theory]
    [InlineData("start,minutes,duration_sec\n2024-01-01 10:00,1,90\n2024-01-01 11:00,2,150", 120, "'duration_sec' is taken rather than")]
    [InlineData("start,end,seconds\n2024-01-01 10:01,2024-01-01 10:01,40\n2024-01-01 11:07,2024-01-01 11:08,80", 60, "lets more")]
    [InlineData("start,end,Trip Seconds\n2024-01-01 10:15,2024-01-01 10:15,300\n2024-01-01 11:00,2024-01-01 11:15,700", 500, "lets more")]
    [InlineData("start_date,end_date,minutes\n2024-01-01,2024-01-01,5", 300, "'minutes' is taken rather than 'end_date'")]
    [InlineData("start_date,pickup_datetime,end\n2024-01-01,2024-01-01 10:00,2024-01-01 10:01", 60, "as it is finer")]
    [InlineData("planned_start,actual_start,end\n2024-01-01 09:00,2024-01-01 10:00,2024-01-01 10:01", 60, "start 'actual_start'")]
    [InlineData("start,wait_duration,talk_duration\n2024-01-01 10:00,0:00:05,0:02:00", 120, "duration 'talk_duration'")]
    public void Between_candidates_the_one_that_uses_more_rows_more_finely_is_taken(string log, double seconds, string said)
    {
        JsonNode summary = Fit(log, "--time-unit", "second");
        Assert.Equal(seconds, Number(summary["mean_duration"]));
        Says(said, summary);
    }

    [Theory]
    [InlineData("start,end\nearly May,late May\n", "'start' holds 'early May', which is not a date")]
    [InlineData("start,end\n2024-01-01,soon\n", "'end' holds 'soon', which is not a date")]
    [InlineData("start,end\n10:00,11:00\n", "'start' has times of day, but no column has their dates")]
    [InlineData("start end\n2024-01-01 2024-01-02\n", "It reads as one column")]
    [InlineData("a,b\nearly May,late May\n", "no cell of its first rows is a date")]
    [InlineData("date,price\n2024-01-01,4\n", "only 'date' has dates or times")]
    [InlineData("Part,Jan-22,Feb-22,Mar-22\nA,1,2,3\n", "--model inventory")]
    [InlineData("a,b,c\n2024-01-01,2024-01-02,2024-01-05\n", "could run from 'a' to 'b', 'a' to 'c' or 'b' to 'c'")]
    [InlineData("a,b\n2024-01-01,2024-01-05\n2024-01-09,2024-01-05\n", "the dates are in 'a' and 'b'")]
    [InlineData("<!DOCTYPE html>\n<html>", "is a web page")]
    public void An_error_names_the_real_cause(string log, string cause) => Refuses(cause, log);

    [Theory]
    [InlineData("2024-01-01 10:01,2024-01-01 10:31,1800", "'duration', in seconds, agrees")]
    [InlineData("2024-01-01 10:01,2024-01-01 10:31,50", "on line 2 it is 50 minutes and the dates give 30 minutes")]
    [InlineData("2024-01-01,2024-01-04,4", "It seems to count both the first day and the last")]
    [InlineData("2024-03-31 00:31,2024-03-31 09:32,481", "Most differ by an hour", "--duration-unit", "minute")]
    [InlineData("2024-01-01 10:01,2024-01-01 10:31,30", "Given: duration 'duration' in minutes", "--duration", "duration")]
    public void A_column_of_lengths_is_checked_against_the_dates(string row, string said, params string[] flags) =>
        Says(said, Fit($"start,end,duration\n{row}", flags));

    [Theory]
    [InlineData(true)]
    [InlineData(false, "--model", "pool")]
    public void A_log_of_trips_suggests_a_network_unless_a_model_was_chosen(bool suggests, params string[] flags)
    {
        Outcome fit = Scratch.Rotable(["fit", Scratch.Write("log.csv", "start,minutes,from,to\n2024-01-01 10:00,5,a,b"), .. flags]);
        Assert.Equal((0, suggests), (fit.ExitCode, fit.Output.Contains("--model network", StringComparison.Ordinal)));
    }
}
