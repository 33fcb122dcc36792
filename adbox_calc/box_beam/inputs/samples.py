"""The 18 bundled bridges, by name."""

from pathlib import Path

SAMPLES = {path.stem: path for path in sorted((Path(__file__).parent / "data").glob("*.toml"))}
