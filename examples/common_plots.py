"""The plots of the examples that use common.py, for Clawpack's visclaw: the surface in each frame and at each gauge."""

from typing import Any, Optional

from clawpack.visclaw import geoplot


def surface_plots(plotdata: Any, wave: Optional[float] = None) -> Any:
    """In two dimensions the colours span minus to plus `wave`; in one there is none."""
    plotdata.clearfigures()
    plotdata.latex = False

    axes = plotdata.new_plotfigure(name='Surface', figno=0).new_plotaxes()
    axes.title = 'Surface (m)'
    if wave is None:
        axes.new_plotitem(plot_type='1d_plot').plot_var = -1
    else:
        plotdata.format = 'binary64'
        axes.scaled = True
        item = axes.new_plotitem(plot_type='2d_pcolor')
        item.plot_var = geoplot.surface
        item.pcolor_cmap = geoplot.tsunami_colormap
        item.pcolor_cmin, item.pcolor_cmax = -wave, wave
        item.add_colorbar = True

    axes = plotdata.new_plotfigure(name='Gauges', figno=1, type='each_gauge').new_plotaxes()
    axes.title = 'Surface (m)'
    axes.new_plotitem(plot_type='1d_plot').plot_var = -1
    return plotdata
