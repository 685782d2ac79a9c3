import sys
from typing import Any

sys.path.append('..')
from common_plots import surface_plots  # noqa: E402


def setplot(plotdata: Any) -> Any:
    return surface_plots(plotdata, 2.0)
