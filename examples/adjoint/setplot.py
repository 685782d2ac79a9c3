"""The surface and the inner product with the edges of the patches, and the gauge, for Clawpack's visclaw."""

from typing import Any

from clawpack.visclaw import geoplot


def inner_product(current: Any) -> Any:
    return current.aux[3]


def setplot(plotdata: Any) -> Any:
    plotdata.clearfigures()
    plotdata.format = 'binary'

    # The finest level is never flagged, so it has no inner product.
    maps = [('Surface (m)', geoplot.surface, geoplot.tsunami_colormap, (-0.1, 0.1), [1, 1, 1]),
            ('Inner product', inner_product, 'Reds', (0, 0.01), [1, 1, 0])]
    for number, (title, variable, colours, limits, levels) in enumerate(maps):
        axes = plotdata.new_plotfigure(name=title, figno=number).new_plotaxes()
        axes.title = title
        axes.scaled = True
        item = axes.new_plotitem(plot_type='2d_pcolor')
        item.plot_var = variable
        item.pcolor_cmap = colours
        item.pcolor_cmin, item.pcolor_cmax = limits
        item.amr_data_show = levels
        item.patchedges_show = True
        item.add_colorbar = True

    axes = plotdata.new_plotfigure(name='Gauges', figno=len(maps), type='each_gauge').new_plotaxes()
    axes.title = 'Surface (m)'
    axes.new_plotitem(plot_type='1d_plot').plot_var = 3

    plotdata.latex = False
    return plotdata
