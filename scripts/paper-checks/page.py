"""The parts of docs/papers.md that are counted or copied from experiments/papers."""
import re
from collections import Counter

import cells
import rows

PAGE = rows.ROOT / "docs" / "papers.md"
AUTHORS = {"besbes": "Besbes, Elmachtoub and Sun", "elmachtoub": "Elmachtoub and Shi", "savin": "Savin, Cohen, Gans and Katalan",
           "shi": "Shi", "benjaafar": "Benjaafar, Wu, Liu and Gunnarsson"}
COUNTED = ("printed", "misprint", "unexplained")


def unlabelled():
    return [f"{path.name}:{row.line}: the row does not say where its value comes from"
            for path in sorted(rows.PAPERS.glob("*.yaml")) for row in rows.read(path) if row.source is None]


def table(header, lines):
    return "".join(f"| {' | '.join(line)} |\n" for line in [header, ["---"] * len(header), *lines])


def counts():
    def count(prefix):
        return Counter([row.source for path in rows.PAPERS.glob(f"{prefix}-*.yaml") for row in rows.read(path)]
                       + [row["source"] for path in rows.PAPERS.glob(f"{prefix}-*.csv") for row in cells.read(path)])

    papers = {authors: count(prefix) for prefix, authors in AUTHORS.items()}
    papers = {"**All five papers**": sum(papers.values(), Counter())} | papers
    return table(["Paper", "Matched", "Misprinted", "Unexplained"],
                 [[name, *(f"{found[source]:,}" for source in COUNTED)] for name, found in papers.items()])


def grid(path, sides, across, header, digits):
    """A line for each value of the side columns, and a cell "mean (worst)" for each value of the other: printed / computed."""
    lines = {}
    for row in cells.read(path):
        computed = f"{abs(float(row['separate'])):.{digits}f}"
        cell = lines.setdefault(tuple(row[side] for side in sides), {}).setdefault(row[across], {})
        cell[row["statistic"]] = row["printed"], computed if row["source"] == "printed" else f"**{computed}**"
    return table(header, [[*side, *(" / ".join(f"{mean} ({worst})" for mean, worst in zip(cell["mean"], cell["worst"]))
                                   for cell in line.values())]
                          for side, line in lines.items()])


def wanted(text):
    parts = {
        "counts": counts(),
        "savin-table-1": grid(cells.SHORTFALLS, ("load", "service_ratio"), "policy",
                              ["Load over fleet", "Ratio of service rates", "`complete-sharing`", "`reserve`", "`share`"], 1),
        "elmachtoub-table-2": grid(cells.FLUID_RATIOS, ("curve", "classes", "units"), "budget",
                                   ["Demand", "Classes", "Units", "Budget C", "Best of 100 budgets"], 2),
    }
    for name, part in parts.items():
        text, found = re.subn(rf"(<!-- generated: {name} -->\n)(?:\|.*\n)*", lambda match: match[1] + part, text)
        if found != 1:
            raise ValueError(f"{PAGE.name} must mark the place of {name} once")
    return text


def check():
    text = PAGE.read_text(encoding="utf-8")
    return unlabelled() or ([] if text == wanted(text) else [f"{PAGE.name} is out of date; run python3 scripts/paper-checks/page.py"])


if __name__ == "__main__":
    PAGE.write_text(wanted(PAGE.read_text(encoding="utf-8")), encoding="utf-8")
    print(counts(), end="")
