"""What scripts/papers checks after it has run the files. Usage: check.py ROTABLE OUT INSTANCES"""
import sys
from pathlib import Path

import cells
import page

rotable, out, instances = sys.argv[1], Path(sys.argv[2]), int(sys.argv[3])
problems = cells.check_shortfalls(out) + cells.check_fluid_ratios(rotable, out, instances) + page.check()
print(page.counts(), end="")
sys.exit("\n".join(problems) or None)
