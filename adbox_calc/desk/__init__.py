"""The engineer's desk. ``what_if`` is its public interface."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from adbox_calc.desk.panel import Panel
    from adbox_calc.rating.bridge import Bridge

__all__ = ["what_if"]


def what_if(bridge: "Bridge") -> "Panel":
    """A panel that rates a box beam ``bridge`` again as its inputs are changed. Show it in JupyterLab.

    ``panel.bridge`` is the bridge as the controls stand.
    """
    from adbox_calc.desk.panel import Panel  # the commands have no use for ipywidgets

    return Panel(bridge)
