"""Two tables whose cells sum up many points. Each has a CSV file in experiments/papers with the printed and the separate values."""
import csv
import statistics
import subprocess
from collections import defaultdict

import fluid_prices
from rows import PAPERS

SHORTFALLS, FLUID_RATIOS = PAPERS / "savin-table-1.csv", PAPERS / "elmachtoub-table-2.csv"
CURVES, CLASSES = ("linear", "exponential"), (5, 10, 15, 20)


def read(path):
    with open(path, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def write(path, rows):
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, rows[0].keys(), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def shortfall_cells(ratios):
    """Savin et al.'s Table 1, from (high rate, low rate, low mean, policy, profit ratio) at each point."""
    blocks = defaultdict(list)
    for high, low, mean, policy, ratio in ratios:
        blocks[f"{(high + low * mean) / 10:.1f}", f"{1 / mean:g}", policy].append(100 * (1 - ratio))
    return {(*block, name): statistic(shortfalls)
            for block, shortfalls in blocks.items() for name, statistic in (("mean", statistics.mean), ("worst", max))}


def shortfall_key(row):
    return row["load"], row["service_ratio"], row["policy"], row["statistic"]


def check_shortfalls(out):
    paths = ("classes.high.rate", "classes.low.rate", "classes.low.duration.mean")
    cells = shortfall_cells(
        (*(float(row[path]) for path in paths), row["policy"], float(row["exact"]))
        for row in read(out / "savin-table-1" / "results.csv") if row["metric"] == "profit_ratio")
    table = [row | {"rotable": f"{cells[shortfall_key(row)]:.6f}"} for row in read(SHORTFALLS)]
    write(out / "savin-table-1-cells.csv", table)
    return [f"{SHORTFALLS.name}: {shortfall_key(row)} is {row['rotable']}; expected {row['separate']}"
            for row in table if abs(float(row["rotable"]) - float(row["separate"])) > 1e-4]


def check_fluid_ratios(rotable, out, count):
    """Solves the first instances of each cell of Elmachtoub and Shi's Table 2, and compares each with the separate calculation."""
    folder = out / "elmachtoub-table-2"
    folder.mkdir(parents=True, exist_ok=True)
    problems = []
    for curve in CURVES:
        drawn = {f"{curve}-{classes}-{number}": instance
                 for classes in CLASSES for number, instance in enumerate(fluid_prices.instances(curve, classes, count), 1)}
        for name, instance in drawn.items():
            (folder / f"{name}.yaml").write_text(fluid_prices.experiment(curve, instance), encoding="utf-8")
        subprocess.run([rotable, "solve", *(f"{name}.yaml" for name in drawn), "--out", "."],
                       cwd=folder, check=True, stdout=subprocess.DEVNULL)
        for name, instance in drawn.items():
            found = {(int(row["units"]), row["policy"]): float(row["exact"])
                     for row in read(folder / name / "results.csv") if row["metric"] == "static_ratio"}
            for units in fluid_prices.SIZES:
                problems += [f"{folder.name}/{name}: {policy} at {units} units is {found[units, policy]}; expected {expected}"
                             for policy, expected in fluid_prices.calculate(curve, instance, units)[1].items()
                             if abs(found[units, policy] - expected) > 1e-7]
    return problems
