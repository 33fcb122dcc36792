"""Print the processor time that a kernel takes to run a notebook: ``python benchmarks/kernel_time.py NOTEBOOK``."""

import sys
import tempfile

import nbformat
from nbclient import NotebookClient


def kernel_time(path: str) -> float:
    """From the first cell to the last: imports count, but not the kernel's start, nor programs that a cell runs."""
    notebook = nbformat.read(path, as_version=4)
    start = nbformat.v4.new_code_cell("import time as _time\n_start = _time.process_time()")
    stop = nbformat.v4.new_code_cell("print(_time.process_time() - _start)")
    notebook.cells = [start, *notebook.cells, stop]
    with tempfile.TemporaryDirectory() as folder:
        NotebookClient(notebook, resources={"metadata": {"path": folder}}).execute()
    return float(stop.outputs[0].text)


if __name__ == "__main__":
    print(kernel_time(sys.argv[1]))
