"""The `expect` rows of experiments/papers. Each is one line, and ends in a comment that says where its value comes from."""
import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAPERS = ROOT / "experiments" / "papers"
SOURCE = re.compile(r"#\s*(printed|separate|(?:misprint|unexplained)(?=: printed \S))")


@dataclass
class Row:
    line: int
    text: str

    @property
    def source(self):
        found = SOURCE.search(self.text)
        return found and found[1]

    def __getitem__(self, key):
        """The value of a key of the row or of its point; None if it has none."""
        found = re.search(rf"[{{ ]{re.escape(key)}: ([^,{{}}]+)", self.text)
        try:
            return found and float(found[1])
        except ValueError:
            return found[1]


def read(path):
    rows, inside = [], False
    for number, text in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        if re.match(r"\w", text):
            inside = text.startswith("expect:")
        elif inside and text.lstrip().startswith("-"):
            rows.append(Row(number, text))
    return rows
