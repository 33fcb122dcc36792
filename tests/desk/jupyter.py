"""`adbox lab` on the loopback address, and chromium to work it."""

import contextlib
import json
import os
import secrets
import socket
import subprocess
import sys
import time

PATIENCE = 180  # seconds; only a failure, or a very busy machine, waits this long
_CHROMIUM_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
_SETTINGS = {
    "notebook-extension/tracker": {"windowingMode": "none"},  # cells out of sight are drawn too
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
}


def _free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def _environment(home):
    """Nothing is read from the user's own Jupyter folders, or left in them."""
    names = ("JUPYTER_CONFIG", "JUPYTER_DATA", "JUPYTER_RUNTIME", "JUPYTERLAB_SETTINGS", "JUPYTERLAB_WORKSPACES")
    folders = {f"{name}_DIR": home / name.lower() for name in names} | {"IPYTHONDIR": home / "ipython"}
    for plugin, values in _SETTINGS.items():
        path = folders["JUPYTERLAB_SETTINGS_DIR"] / "@jupyterlab" / f"{plugin}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values))
    return folders["JUPYTER_RUNTIME_DIR"], os.environ | {name: str(path) for name, path in folders.items()}


def _address(server, runtime, log):
    """The server takes another port if it loses ours, and writes down which."""
    deadline = time.monotonic() + PATIENCE
    while server.poll() is None and time.monotonic() < deadline:
        with contextlib.suppress(StopIteration, OSError, ValueError):
            about = json.loads(next(runtime.glob("jpserver-*.json")).read_text())
            socket.create_connection(("127.0.0.1", about["port"])).close()
            return f"http://127.0.0.1:{about['port']}/lab?token={about['token']}"
        time.sleep(0.1)
    raise AssertionError(f"JupyterLab did not start:\n{log.read_text()}")


@contextlib.contextmanager
def serving(folder, home):
    """Yields the address of JupyterLab."""
    runtime, environment = _environment(home)
    options = [
        "--no-browser",
        "--ip=127.0.0.1",
        f"--port={_free_port()}",
        f"--IdentityProvider.token=t{secrets.token_hex()}",
        "--expose-app-in-browser",
        "--LabApp.extension_manager=readonly",
        "--ServerApp.jpserver_extensions=jupyter_lsp=False",
        *["--allow-root"] * (hasattr(os, "geteuid") and os.geteuid() == 0),
    ]
    log = home / "server.log"
    with log.open("w") as output:
        server = subprocess.Popen(
            [sys.executable, "-m", "adbox_calc", "lab", str(folder), *options],
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
        )
    try:
        yield _address(server, runtime, log)
    finally:
        server.terminate()
        try:
            server.wait(30)
        except subprocess.TimeoutExpired:
            server.kill()
            server.wait()


@contextlib.contextmanager
def browsing(chromium):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=_CHROMIUM_FLAGS, timeout=1000 * PATIENCE)
        page = browser.new_page(viewport={"width": 1500, "height": 1100})
        page.set_default_timeout(1000 * PATIENCE)
        yield page
        browser.close()


def run_all(page, name):
    """Open a notebook, wait for its kernel, and run every cell to the end."""
    page.wait_for_function("window.jupyterapp")
    page.evaluate(
        """async name => {
            await jupyterapp.restored;
            window.opened = await jupyterapp.commands.execute("docmanager:open", {path: name});
        }""",
        name,
    )
    page.wait_for_function(
        """(jupyterapp.shell.activateById(opened.id), jupyterapp.shell.currentWidget === opened)
            && opened.sessionContext.session?.kernel?.connectionStatus === "connected"
            && opened.sessionContext.session.kernel.status === "idle" """
    )
    page.evaluate("() => { jupyterapp.commands.execute('notebook:run-all-cells').then(() => opened.ran = true) }")
    page.wait_for_function("opened.ran")
    return page.locator(f"[id='{page.evaluate('opened.id')}']")
