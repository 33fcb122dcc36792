"""Try an installed adbox_calc as a newcomer would: import every module, and run the README's commands.

Run it with the Python of an environment that holds the wheel and none of its extras.
"""

import importlib
import os
import pkgutil
import runpy
import secrets
import shlex
import socket
import subprocess
import sys
import sysconfig
import tempfile
import time
import urllib.request
from pathlib import Path

import adbox_calc

EXAMPLES = Path(__file__).resolve().parents[1] / "tests" / "support" / "examples.py"
ADBOX = str(Path(sysconfig.get_path("scripts"), "adbox"))
LAB_START_SECONDS = 120


def import_every_module() -> None:
    """Import all but ``__main__``, which would run the command."""
    for module in pkgutil.walk_packages(adbox_calc.__path__, "adbox_calc."):
        if not module.name.endswith(".__main__"):
            importlib.import_module(module.name)


def run(arguments: list[str], folder: str) -> None:
    """Run one command, and show what it said only if it fails."""
    ran = subprocess.run([ADBOX, *arguments], cwd=folder, capture_output=True, text=True)
    if ran.returncode:
        sys.exit(f"{ran.stdout}{ran.stderr}adbox {arguments[0]} ended with status {ran.returncode}.")


def try_lab(arguments: list[str], folder: str) -> None:
    """Start JupyterLab without a browser, fetch its page, and stop it."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    token = secrets.token_hex()
    flags = ["--no-browser", "--allow-root", "--ip=127.0.0.1", f"--port={port}", "--port-retries=0"]
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    deadline = time.monotonic() + LAB_START_SECONDS
    command, environment = ([ADBOX, *arguments, *flags, "--log-level=WARN"], os.environ | {"JUPYTER_TOKEN": token})
    with subprocess.Popen(command, cwd=folder, env=environment) as lab:
        try:
            while lab.poll() is None and time.monotonic() < deadline:
                try:
                    with direct.open(f"http://127.0.0.1:{port}/lab?token={token}", timeout=30) as page:
                        if b"JupyterLab" in page.read():
                            return
                except OSError:
                    pass  # it is not listening yet
                time.sleep(0.5)
            sys.exit("adbox lab did not serve JupyterLab.")
        finally:
            lab.terminate()


def main() -> None:
    """Exit with an error at the first thing that fails."""
    if not Path(adbox_calc.__file__).is_relative_to(sys.prefix):
        sys.exit(f"adbox_calc comes from {adbox_calc.__file__}, which is not in this environment.")
    import_every_module()
    commands = runpy.run_path(str(EXAMPLES))["readme_commands"]()
    if not commands:
        sys.exit("The README shows no adbox command.")
    with tempfile.TemporaryDirectory() as folder:
        for arguments in commands:
            print("adbox", shlex.join(arguments), flush=True)
            if arguments[0] == "lab":
                try_lab(arguments, folder)
            else:
                run(arguments, folder)


if __name__ == "__main__":
    main()
