"""The 18 bundled bridges, by name."""

from pathlib import Path

from adbox_calc import model

SAMPLES = {
    path.stem: path for path in sorted((Path(model.__file__).parent / "data" / "samples").glob("*.toml"))
}
