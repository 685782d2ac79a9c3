"""The surface over the land, and the gauges, for Clawpack's visclaw."""

from typing import Any

from clawpack.visclaw import geoplot

WAVE = 0.1
HIGHEST_LAND = 0.7


def setplot(plotdata: Any) -> Any:
    plotdata.clearfigures()

    axes = plotdata.new_plotfigure(name='Surface', figno=0).new_plotaxes()
    axes.title = 'Surface (m)'
    axes.scaled = True
    for variable, colours, limits in [(geoplot.surface, geoplot.tsunami_colormap, (-WAVE, WAVE)),
                                      (geoplot.land, geoplot.land_colors, (0, HIGHEST_LAND))]:
        item = axes.new_plotitem(plot_type='2d_pcolor')
        item.plot_var = variable
        item.pcolor_cmap = colours
        item.pcolor_cmin, item.pcolor_cmax = limits
        item.add_colorbar = variable is geoplot.surface

    axes = plotdata.new_plotfigure(name='Gauges', figno=1, type='each_gauge').new_plotaxes()
    axes.title = 'Surface (m)'
    axes.new_plotitem(plot_type='1d_plot').plot_var = -1

    plotdata.latex = False
    return plotdata
