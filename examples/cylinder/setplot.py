"""The surface on the mapped grid, and the gauges, for Clawpack's visclaw."""

from typing import Any

import numpy as np

from clawpack.visclaw import geoplot

from cylinder_map import position

WAVE = 0.4


def setplot(plotdata: Any) -> Any:
    plotdata.clearfigures()
    plotdata.mapc2p = np.vectorize(position)

    axes = plotdata.new_plotfigure(name='Surface', figno=0).new_plotaxes()
    axes.title = 'Surface (m)'
    axes.scaled = True
    axes.xlimits = [0, 40]
    axes.ylimits = [0, 20]
    item = axes.new_plotitem(plot_type='2d_pcolor')
    item.plot_var = geoplot.surface
    item.pcolor_cmap = geoplot.tsunami_colormap
    item.pcolor_cmin, item.pcolor_cmax = -WAVE, WAVE
    item.add_colorbar = True

    axes = plotdata.new_plotfigure(name='Gauges', figno=1, type='each_gauge').new_plotaxes()
    axes.title = 'Surface (m)'
    axes.new_plotitem(plot_type='1d_plot').plot_var = -1

    plotdata.latex = False
    return plotdata
