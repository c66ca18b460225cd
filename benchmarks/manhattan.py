"""The Manhattan data, read in place from beside the project."""

import subprocess
import sys
from pathlib import Path

SHARED = Path(__file__).resolve().parents[2] / "shared"
DATA = SHARED / "data" / "manhattan"
REQUESTS, FLEET = DATA / "requests.csv.gz", DATA / "fleet.csv"


def coride(*arguments):
    command = [sys.executable, "-m", "coride", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return done.stdout


def import_city(folder):
    if not DATA.is_dir():
        sys.exit(f"The benchmarks need the Manhattan data in {DATA}")
    coride("city", "import", DATA / "roads", "--out", folder, "--timezone=America/New_York", "--tariff=new-york-2015")
    return folder
