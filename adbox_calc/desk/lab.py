"""Copy the bundled notebooks to a folder, and open JupyterLab there."""

import contextlib
import os
import sysconfig
from collections.abc import Sequence
from pathlib import Path

from adbox_calc.errors import InputError
from adbox_calc.publish import notebooks
from adbox_calc.safe_write import Taken, create


def bundled() -> list[Path]:
    """Each bundled file, relative to their folder, without checkpoints and caches."""
    found = (path.relative_to(notebooks.BUNDLED) for path in notebooks.BUNDLED.rglob("*") if path.is_file())
    return sorted(path for path in found if not any(part.startswith((".", "__py")) for part in path.parts))


def furnish(folder: Path) -> list[Path]:
    """Copy the files that the folder lacks, and return those. The others may hold the user's work."""
    copied = []
    for name in bundled():
        target = folder / name
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            message = f"cannot be made a folder: {error.strerror}. Allowed: a folder that you can write to."
            raise InputError(message, str(target.parent)) from None
        with contextlib.suppress(Taken):
            create({target: (notebooks.BUNDLED / name).read_bytes()})
            copied.append(name)
    return copied


def launch(folder: Path, arguments: Sequence[str]) -> None:
    """Serve JupyterLab from this process until it is stopped."""
    # This Python has the package, so its kernel goes before any other of the same name,
    # and its commands are found in JupyterLab's terminals.
    os.environ.setdefault("JUPYTER_PREFER_ENV_PATH", "1")
    os.environ["PATH"] = os.pathsep.join([sysconfig.get_path("scripts"), *os.get_exec_path()])
    import nbconvert.exporters
    from jupyterlab.labapp import LabApp

    from adbox_calc.publish.exporter import CalcBookExporter

    # JupyterLab's own PDF entries need TeX, Qt or a browser, and make no calc book. In this server
    # "PDF" is the calc book, and the others are not offered.
    nbconvert.exporters.PDFExporter = CalcBookExporter  # type: ignore[assignment, misc]
    hidden = ["--WebPDFExporter.enabled=False", "--QtPDFExporter.enabled=False"]
    start = [f"--ServerApp.root_dir={folder.resolve()}", "--LabApp.default_url=/lab/tree/start-here.ipynb"]
    LabApp.launch_instance([*start, *hidden, *arguments])  # type: ignore[no-untyped-call]
