using System.CommandLine;
using Rotable.Experiments;
using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary><c>rotable fit</c>. Every command builds these options, so nothing of Rotable.Logs is touched before a fit runs.</summary>
internal sealed class FitCommand
{
    private const int MostUnits = FitOptions.MostUnits;

    private readonly Command command = new("fit", "Write an experiment file from a log");
    private readonly Argument<string[]> logs =
        new("LOG") { Description = "Logs with a row for each use: CSV, Excel, JSON, Parquet, sacct or SWF, perhaps in zip or gzip" };
    private readonly Option<string[]> where =
        new("--where") { Description = "Keep only such rows; also COLUMN!=VALUE. Repeatable", HelpName = "COLUMN=VALUE" };
    private readonly Option<string[]> unserved =
        new("--unserved") { Description = "The rows that were lost or gave up, written as --where; or none", HelpName = "COLUMN=VALUE" };
    private readonly Option<bool> json = new("--json") { Description = "Print the summary as JSON, and nothing else" };
    private readonly Option<bool> force = new("--force") { Description = "Replace the file at --out even if it is not an unedited fit" };
    private readonly Option<bool> replay = new("--replay") { Description = "Make the experiment run the log's own customers" };
    private readonly Option<bool> skipGaps =
        new("--skip-gaps") { Description = "Leave long gaps out of the rates, as time in which nothing was recorded" };
    private readonly Dictionary<string, Option<string>> texts = [];

    private FitCommand()
    {
        logs.Arity = ArgumentArity.OneOrMore;
        command.Add(logs);
        Add("model", "pool|network|inventory", "The model to fit [default: pool]");
        Add("out", "FILE", "The experiment file to write; without it, only the summary is printed");
        Add("start", "COLUMN", "When a use starts. A+B joins columns: a date and a time, or year, month and day");
        Add("end", "COLUMN", "When it ends");
        Add("duration", "COLUMN", "How long it lasts, in place of --end. A+B adds columns");
        Add("duration-unit", "UNIT", "The unit of --duration [default: from its heading]");
        Add("from", "COLUMN", "The station that a trip leaves");
        Add("to", "COLUMN", "The station that it goes to");
        Add("class", "COLUMN", "The customer's class");
        Add("booked", "COLUMN", "When the booking was made");
        Add("lead", "COLUMN", "The time from booking to start, in place of --booked");
        Add("lead-unit", "UNIT", "The unit of --lead [default: from its heading, or that of the duration]");
        Add("fee", "COLUMN", "What the customer paid");
        Add("fee-per", "use|UNIT", "What --fee pays for [default: from its heading, or the time unit]");
        Add("cancelled", "COLUMN", "Whether the booking was cancelled");
        Add("cancelled-on", "COLUMN", "When it was cancelled");
        Add("wait", "COLUMN", "How long the customer waited for a unit, or the moment at the wait's other end from --start");
        Add("wait-unit", "UNIT", "The unit of --wait [default: from its heading or the times, or that of the duration]");
        Add("start-is", "arrival|use", "With --wait: whether --start is before the wait or after it [default: as the log shows]");
        Add("wait-target", "X", "With --wait: the wait that counts as good service, such as 20s [default: about a tenth of a use]");
        Add("needs", "COLUMN", "How many units the request takes together, all or none");
        Add("quantity", "COLUMN", "How many units the row is for, each a customer of its own");
        Add("vehicle", "COLUMN", "The vehicle that made a trip");
        Add("item", "COLUMN", "The part that was asked for; each gets its own model");
        command.Add(where);
        command.Add(unserved);
        Add("max-duration", "X", "Cut longer uses to this, such as 8h [a bare number: in --time-unit]");
        Add("since", "DATE", "Keep only uses that start then or later, such as 2024-03-01");
        Add("until", "DATE", "Keep only uses that start before then");
        Add("stations", "FILE", "A table of the stations' names, docks and coordinates");
        Add("encoding", "NAME", "The code page of a text file, such as windows-1250 or cp949 [default: guessed]");
        Add("date-order", "dmy|mdy|ymd", "How to read 01/02/2024, if no other date tells");
        Add("decimal", "point|comma", "The decimal mark, if no number tells");
        Add("time-zone", "ZONE", "The operator's zone, such as Europe/London");
        Add("sheet", "NAME", "The workbook's sheet, or the archive's file [default: all that look like the log]");
        Add("time-unit", "second|minute|hour|day|week|month",
            "The model's unit of time; an inventory's period [default: to suit the durations]");
        Add("units", "N", "The pool's size [default: the observed peak]");
        Add("vehicles", "N", "The fleet's size [default: counted from --vehicle, or the observed peak]");
        Add("profile", "auto|steady|day|week|season", "The cycle on which rates repeat [default: auto]");
        Add("distribution", "auto|empirical|parametric", "How durations and leads are written [default: auto]");
        foreach (Option flag in (Option[])[skipGaps, replay, force, json]) command.Add(flag);
    }

    public static Command Create(Terminal terminal, CancellationToken interruption)
    {
        var fit = new FitCommand();
        fit.command.SetAction(parsed => Failures.Guard(
            terminal, () => fit.Execute(parsed, terminal, interruption), smaller: "Fit fewer files, keep fewer rows with --where"));
        return fit.command;
    }

    private static bool NamesStations(ColumnChoice columns)
    {
        var headings = new CommonHeadings(columns.Source, LogKind.Network);
        return headings.Find(Role.From) is [var from] && headings.Find(Role.To) is not null && !columns[Role.Start]!.Contains(from);
    }

    private void Add(string name, string helpName, string description) =>
        command.Add(texts[name] = new Option<string>($"--{name}") { Description = description, HelpName = helpName });

    private int Execute(ParseResult parsed, Terminal terminal, CancellationToken interruption)
    {
        string[] files = parsed.GetRequiredValue(logs);
        string? path = parsed.GetValue(texts["out"]);
        if (Array.Find(files, file => file.StartsWith("--", StringComparison.Ordinal) && !File.Exists(file)) is { } unknown)
            throw new LogException($"{Words.Quote(unknown)} is not an option of fit. See 'rotable fit --help'");
        if (path is not null && string.IsNullOrWhiteSpace(path)) throw new LogException("--out takes the name of a file");
        (LogOptions reading, FitOptions fitting) = ReadOptions(parsed, path);

        bool replaces =
            path is not null && FittedFile.Check(path, fitting.Stations is { } table ? [.. files, table] : files, parsed.GetValue(force));
        Fit fit = Interruptible.Run(() => Backtest.FitAndTest(files, reading, fitting, interruption), interruption);
        if (parsed.GetValue(texts["model"]) is null && fit.Columns is { } columns && NamesStations(columns))
            fit.Report.Say("Model", "A pool, in which any unit serves anyone. The log also names stations: --model network uses them.");
        interruption.ThrowIfCancellationRequested();
        if (path is not null) FittedFile.Save(path, fit.Experiment);

        var view = new FitView(terminal);
        bool offersReplay = reading.Kind != LogKind.Inventory && fitting.ReplayFrom is null;
        if (parsed.GetValue(json)) view.ShowJson(fit.Report, replaces ? path : null);
        else view.Show(fit.Report, path, replaces, offersReplay ? files : null);
        return ExitCode.Success;
    }

    private (LogOptions, FitOptions) ReadOptions(ParseResult parsed, string? path)
    {
        List<string> errors = [];
        T? Read<T>(string name, Func<string, T?> parse, string? allowed = null)
        {
            if (parsed.GetValue(texts[name]) is not { } text) return default;
            T? value = parse(text.Trim());
            allowed ??= Words.List(texts[name].HelpName!.Split('|'), "or");
            if (value is null) errors.Add($"--{name} must be {allowed}, not {Words.Quote(text)}");
            return value;
        }

        T Choice<T>(string name)
            where T : struct, Enum => Read<T?>(name,
                text => text.All(char.IsLetter) && Enum.TryParse(text, ignoreCase: true, out T value) ? value : null) ?? default;

        int? Size(string name) => Read<int?>(
            name, text =>
                int.TryParse(text, out int size) && size is >= 1 and <= MostUnits ? size : null, Allowed.Whole(1, MostUnits).ToString());

        (int? units, int? vehicles) = (Size("units"), Size("vehicles"));
        if (units is not null && vehicles is not null) errors.Add("give --units or --vehicles, not both");
        LogKind kind = Choice<LogKind>("model");
        var fitting = new FitOptions
        {
            TimeUnit = Read("time-unit", FitOptions.ModelUnit),
            Units = units ?? vehicles,
            WaitTarget = Read("wait-target", GivenLength.Parse, GivenLength.Form),
            Profile = Choice<ProfileChoice>("profile"),
            Distribution = Choice<LawChoice>("distribution"),
            SkipGaps = parsed.GetValue(skipGaps),
            Stations = parsed.GetValue(texts["stations"]),
            ReplayFrom = parsed.GetValue(replay) ? Path.GetDirectoryName(Path.GetFullPath(path ?? "fit.yaml")) : null,
        };
        var values = LogOptions.Keys.Select(key => (Key: key, Text: parsed.GetValue(texts[key.Replace('_', '-')])))
            .Where(pair => pair.Text is not null).ToDictionary(pair => pair.Key, pair => pair.Text!);
        try
        {
            var reading = new LogOptions(kind, values, parsed.GetValue(where) ?? [], unserved: parsed.GetValue(unserved));
            if (errors.Count == 0) return (reading, fitting);
        }
        catch (LogException error)
        {
            errors.Add(error.Message);
        }

        throw new LogException(string.Join("; ", errors));
    }
}
