"""The surface, the wind and the pressure with the storm's track, and the gauges, for Clawpack's visclaw."""

import os
from typing import Any, Dict

import numpy as np

from clawpack.visclaw import geoplot

SURGE = 3.0
HIGHEST_LAND = 20.0


def wind_speed(current: Any) -> Any:
    return np.hypot(current.aux[4], current.aux[5])


def hectopascals(current: Any) -> Any:
    return current.aux[6] / 100


def draw_track(current: Any) -> None:
    import matplotlib.pyplot as plt
    track = np.loadtxt(os.path.join(current.plotdata.outdir, 'fort.track'), ndmin=2)
    plt.plot(track[:, 1], track[:, 2], 'k-')
    plt.plot(track[current.frameno, 1], track[current.frameno, 2], 'ko')


def setplot(plotdata: Any) -> Any:
    plotdata.clearfigures()
    plotdata.format = 'binary'

    maps: Dict[str, Any] = {
        'Surface (m)': [(geoplot.surface, geoplot.tsunami_colormap, (-SURGE, SURGE)),
                        (geoplot.land, geoplot.land_colors, (0, HIGHEST_LAND))],
        'Wind (m/s)': [(wind_speed, 'PuBu', (0, 50))],
        'Pressure (hPa)': [(hectopascals, 'viridis', (950, 1013))]}
    for number, (title, layers) in enumerate(maps.items()):
        axes = plotdata.new_plotfigure(name=title, figno=number).new_plotaxes()
        axes.title = title
        axes.scaled = True
        axes.afteraxes = draw_track
        for variable, colours, limits in layers:
            item = axes.new_plotitem(plot_type='2d_pcolor')
            item.plot_var = variable
            item.pcolor_cmap = colours
            item.pcolor_cmin, item.pcolor_cmax = limits
            item.add_colorbar = variable is not geoplot.land

    axes = plotdata.new_plotfigure(name='Gauges', figno=len(maps), type='each_gauge').new_plotaxes()
    axes.title = 'Surface (m)'
    axes.new_plotitem(plot_type='1d_plot').plot_var = 3

    plotdata.latex = False
    return plotdata
