"""Rebuild the PDFs in this folder: ``python reports/build.py [NAME ...]``."""

import subprocess
import sys
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
# Each report, with the adbox command that makes it.
REPORTS = {
    "sample-15": ["book", "sample-15"],
    "example-1970s": ["book", "example-1970s"],
    "verification": ["verify"],
    "handout": ["handout"],
    "platoon-example": ["book", "platoon-example"],
    "segmental-example": ["book", "segmental-example"],
    "steel-box-example": ["book", "steel-box-example"],
}


def build(name: str, folder: Path) -> Path:
    command = [sys.executable, "-m", "adbox_calc", *REPORTS[name], "-o", f"{name}.pdf"]
    subprocess.run(command, cwd=folder, check=True)
    return folder / f"{name}.pdf"


if __name__ == "__main__":
    if unknown := [name for name in sys.argv[1:] if name not in REPORTS]:
        sys.exit(f"error: no report is named {', '.join(unknown)}. Allowed: {', '.join(REPORTS)}.")
    for wanted in sys.argv[1:] or REPORTS:
        build(wanted, FOLDER)
