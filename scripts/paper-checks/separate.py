"""
Calculates again every expected value that is not a printed one, but for those of lot sizing, and fails if a file holds another.
Usage: separate.py OUT [--write], where OUT is the folder of scripts/papers. Only the instances that Table EC.2 drew are read from it.
"""
import functools
import math
import re
import statistics
import sys
from pathlib import Path
from statistics import NormalDist

import cells
import fluid_prices
import rows
from formulas import (Pool, admission_profit, alike_admission_profit, constructed_ratios, erlang, fleet_availability, fleet_bounds,
                      fluid_limit, normal_sales, peak)


def benjaafar_figure_3(row):
    if row["column"]:
        return fleet_bounds(10, 200, 0.9, int(row["size.refinements"]))[row["column"]]
    return next(vehicles for vehicles in range(1, 400) if fleet_availability(vehicles, [1] * 10, 200) >= 0.9)


def benjaafar_figure_6(row):
    limits = {"station-1": 1, "station-2": 0.4 / 0.6}
    limit = limits[row["subject"]]
    if row["metric"] == "availability":
        return limit * fleet_availability(int(row["vehicles"]), limits.values(), 50 * sum(limits.values()))
    return limit / (1 - limit) if row["metric"].startswith("idle") else limit * (1 if row["metric"] == "availability_limit" else 50)


def best_availability(stations, load):
    def profit(share):
        fleet = load * share + (stations - 1) * share / (1 - share) + load * share / (stations / (1 - share) + load * (1 - share))
        return 0.6 * load * share - 0.2 * fleet

    return peak(profit, 0, 1)


@functools.cache
def drawn_ratios(units):
    paths = ("classes.customers.duration.mean", "classes.customers.demand.market", "classes.customers.demand.sensitivity",
             "objective.profit", "objective.sales", "objective.availability")
    drawn = {tuple(float(row[path]) for path in paths)
             for row in cells.read(Path(sys.argv[1]) / "besbes-table-ec2" / "results.csv")
             if row["sample"].isdigit() and not row["subject"]}
    return [constructed_ratios(units, *instance[:3], instance[3:]) for instance in drawn]


def besbes_tight_example(row):
    # The optimal policy sells to everybody while fewer than two units are busy, so a unit is always free.
    if row["policy"] == "optimal-dynamic":
        return 1
    mean = row["classes.customers.duration.mean"]
    return 1 - erlang(3, mean * (1 - erlang(2, mean)))


def elmachtoub_example(_):
    curves, pool = ((3600, 20), (0.22, 0.02)), Pool(3, [0.001, 1000])

    def revenue(j, rate):
        return rate * (curves[j][0] - rate) / curves[j][1]

    return pool.evaluate(pool.optimal(revenue, lambda j, cost: max(0, curves[j][0] - curves[j][1] * cost) / 2), revenue)[0]


def threshold_ratio(high, low, mean, policy):
    limit = 10 if policy == "complete-sharing" else fluid_limit(10, high, low * mean, shares=policy == "share")
    return savin_profit(high, low, mean, limit) / savin_profit(high, low, mean, None)


@functools.cache
def savin_profit(high, low, mean, limit):
    return admission_profit(10, (high, low), (1, mean), limit)


def savin_figures_1_2(row):
    def profit(limit):
        return admission_profit(10, (25, 10), (0.2, 1), limit)

    return max(range(11), key=profit) if row["metric"] == "threshold" else profit(None)


def savin_size(row, rates):
    def profit(units):
        return alike_admission_profit(units, rates, row["policy"] == "optimal-admission" and "sharing_" not in row["metric"])

    if row["metric"].endswith("last_unit_profit"):
        return profit(30) - profit(29)
    cost = row["size.unit_cost"]
    best = max(range(40), key=lambda units: profit(units) - cost * units)
    net = profit(best) - cost * best
    return best if row["metric"] == "best_units" else net if row["metric"] == "best_net_profit" else net / (cost * best)


def shi_spread(row, spread):
    """Theorem 4.4.9 for n like partners: they build until P(D > L) is n r, and the merger until it is r."""
    partners, ratio = row["partners.firm.count"], row["partners.firm.cost.linear"]
    theta, room = spread(partners * ratio, ratio), 1 - partners * ratio
    return theta if row["metric"] == "demand_spread" else room / (room + (partners - 1) * ratio * theta)


def normal_spread(tail, merged_tail):
    law = NormalDist(400, 100)
    built, merged = (law.inv_cdf(1 - each * (1 - law.cdf(0))) for each in (tail, merged_tail))
    return law.pdf(min(400, built)) / min(law.pdf(built), law.pdf(merged))


def shi_virtual_blocking(row):
    """Lemma 3.3.7: so many bookings leave the interval and so many enter it, in a uniformly random order."""
    if row["metric"] == "halfin_whitt_blocking":
        return NormalDist().cdf(-1)
    units = int(row["units"])
    load = {6: 4, 20: 16, 110: 100}[units]
    means = (load, load / 2) if row["subject"] == "lead 0 stay 1" else (load / 2, 0)
    leaving, entering = ([mean ** k / math.factorial(k) * math.exp(-mean) for k in range(units)] for mean in means)
    return 1 - sum(leaving[a] * entering[b] * (1 - math.comb(a + b, units) / math.comb(a + b, a))
                   for a in range(units) for b in range(units))


def shi_table_4_1(row):
    mean, sd = row["demand.mean"], row["demand.sd"]

    def revenue(capacity):
        return 1200 * normal_sales(mean, sd, capacity)

    def costs(capacity):
        return {"one": capacity ** 2 / 2 + 100 * capacity, "two": capacity ** 2 / 4 + 100 * capacity}

    built = mean if row["policy"] == "EX" else peak(lambda capacity: revenue(capacity) - sum(costs(capacity).values()), 0, mean)
    weights = costs(built) if row["policy"] == "EX" else {"one": built + 100, "two": built / 2 + 100}
    return sum(revenue(built) * weights[name] / sum(weights.values()) - costs(built)[name]
               for name in weights if row["subject"] in (None, name))


CALCULATIONS = {
    "benjaafar-figure-3": benjaafar_figure_3,
    "benjaafar-figure-6": benjaafar_figure_6,
    "benjaafar-figure-7a": lambda row: best_availability(row["stations"], 10),
    "benjaafar-figure-7b": lambda row: best_availability(5, row["rate"]),
    "benjaafar-figure-7c": lambda row: best_availability(row["stations"], 10 * row["stations"]),
    "besbes-table-ec2": lambda row: min(each[row["metric"]] for each in drawn_ratios(int(row["units"])) if each[row["metric"]] is not None),
    "besbes-tight-example": besbes_tight_example,
    "elmachtoub-example-14-1": elmachtoub_example,
    "elmachtoub-guarantee-any-durations": lambda row: 1 - erlang(int(row["units"]), row["units"]),
    "elmachtoub-guarantee-monotone-hazard": lambda row: 1 - erlang(int(row["units"]), row["units"] - 1),
    "elmachtoub-guarantee-regular": lambda row: 1 - erlang(int(row["units"]), row["units"] - 1),
    "savin-figure-3": lambda row: threshold_ratio(row["classes.high.rate"], (20 - row["classes.high.rate"]) / 10, 10, row["policy"]),
    "savin-figure-4": lambda row: savin_size(row, (10, 10)),
    "savin-figures-1-2": savin_figures_1_2,
    "savin-table-2": lambda row: savin_size(row, (row["classes.high.rate"], 10 - row["classes.high.rate"])),
    "shi-figure-4-4": lambda row: shi_spread(row, lambda tail, merged_tail: 1),
    "shi-figure-4-5": lambda row: shi_spread(row, normal_spread),
    "shi-figure-4-6": lambda row: shi_spread(row, lambda tail, merged_tail: 1 / merged_tail),
    "shi-section-3-6": lambda row: erlang(int(row["units"]), row["units"]),
    "shi-table-4-1": shi_table_4_1,
    "shi-theorem-3-3-1": shi_virtual_blocking,
}


def recalculated(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    for row in rows.read(path):
        if row.source != "printed":
            digits = 10 if (row["within"] or 1) < 1e-6 else 6
            value = f"{CALCULATIONS[path.stem](row):.{digits}f}".rstrip("0").rstrip(".")
            lines[row.line - 1] = re.sub(r"value: [^,}]+", f"value: {value}", row.text)
    return "\n".join(lines) + "\n"


def shortfall_table():
    points = re.findall(r"high.rate: ([\d.]+), \S+ ([\d.]+), \S+ ([\d.]+)",
                        (rows.PAPERS / "savin-table-1.yaml").read_text(encoding="utf-8"))
    found = cells.shortfall_cells((*map(float, point), policy, threshold_ratio(*map(float, point), policy))
                                  for point in points for policy in ("complete-sharing", "reserve", "share"))
    for row in cells.read(cells.SHORTFALLS):
        value = found[cells.shortfall_key(row)]
        missed = "misprint" if row["source"] == "misprint" else "unexplained"
        yield row | {"separate": f"{abs(value):.5f}", "source": "printed" if abs(value - float(row["printed"])) <= 0.05 else missed}


def fluid_table(count=1000):
    @functools.cache
    def sample(curve, classes, units):
        return [fluid_prices.calculate(curve, instance, units)[1] for instance in fluid_prices.instances(curve, classes, count)]

    for row in cells.read(cells.FLUID_RATIOS):
        ratios = sorted(100 * each[row["budget"]] for each in sample(row["curve"], int(row["classes"]), int(row["units"])))

        # Three standard errors of a difference of two such means. Another sample's lowest is above our tenth once in a thousand.
        value, chance = ((statistics.mean(ratios), 3 * statistics.stdev(ratios) * math.sqrt(2 / count)) if row["statistic"] == "mean"
                         else (ratios[0], ratios[9] - ratios[0]))
        yield row | {"separate": f"{value:.3f}",
                     "source": "printed" if abs(value - float(row["printed"])) <= chance + 0.01 else "unexplained"}


def main(writes):
    stale = []
    for path in sorted(path for path in rows.PAPERS.glob("*.yaml") if not path.stem.startswith("shi-table-a")):
        if (text := recalculated(path)) != path.read_text(encoding="utf-8"):
            stale.append(path.name)
            if writes:
                path.write_text(text, encoding="utf-8")
    for path, table in ((cells.SHORTFALLS, list(shortfall_table())), (cells.FLUID_RATIOS, list(fluid_table()))):
        if table != cells.read(path):
            stale.append(path.name)
            if writes:
                cells.write(path, table)
    print(f"{'Rewrote' if writes else 'These hold other values:'} {', '.join(stale)}" if stale else "Every value is the separate one.")
    return bool(stale) and not writes


if __name__ == "__main__":
    sys.exit(main(sys.argv[2:] == ["--write"]) if len(sys.argv) > 1 else __doc__)
