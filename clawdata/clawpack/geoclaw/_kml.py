"""Placemarks in KML 2.2."""
from __future__ import absolute_import, division, print_function

from clawpack import _files
from clawpack._support import native

if False:
    from typing import Any, List, Sequence


def _escaped(text):
    # type: (Any) -> str
    return native('%s' % (text,)).replace('&', '&amp;').replace('<', '&lt;').replace('>', '&gt;')


def header(name):
    # type: (Any) -> str
    return ('<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">\n'
            '<Document><name>%s</name>\n' % _escaped(name))


FOOTER = '</Document>\n</kml>\n'


def _placemark(name, description, body):
    # type: (Any, str, str) -> str
    return '<Placemark><name>%s</name>\n<description>%s</description>\n%s\n</Placemark>\n' % (
        _escaped(name), _escaped(description), body)


def _coordinates(x, y):
    # type: (Sequence[float], Sequence[float]) -> str
    """A shape is moved whole, so that one which crosses the date line keeps its width."""
    shift = -360 if min(x) > 180 else 360 if max(x) < -180 else 0
    return '<coordinates>\n%s</coordinates>' % ''.join(['%.9f,%.9f,0\n' % (a + shift, b) for a, b in zip(x, y)])


def _style(color, width):
    # type: (str, float) -> str
    """A colour is blue, green and red in hexadecimal, after its opacity if it has one."""
    return ('<Style><LineStyle><color>%s</color><width>%g</width></LineStyle><PolyStyle><fill>0</fill></PolyStyle>'
            '</Style>\n' % (color.rjust(8, 'F'), width))


def point(name, description, x, y):
    # type: (Any, str, float, float) -> str
    return _placemark(name, description, '<Point>%s</Point>' % _coordinates([x], [y]))


def line(name, description, x, y, color, width):
    # type: (Any, str, Sequence[float], Sequence[float], str, float) -> str
    body = '<LineString><tessellate>1</tessellate>%s</LineString>' % _coordinates(x, y)
    return _placemark(name, description, _style(color, width) + body)


def polygon(name, description, x, y, color, width):
    # type: (Any, str, Sequence[float], Sequence[float], str, float) -> str
    body = ('<Polygon><tessellate>1</tessellate><outerBoundaryIs><LinearRing>%s</LinearRing></outerBoundaryIs>'
            '</Polygon>' % _coordinates(list(x) + [x[0]], list(y) + [y[0]]))
    return _placemark(name, description, _style(color, width) + body)


def box(name, description, extent, color, width):
    # type: (Any, str, Sequence[float], str, float) -> str
    x1, x2, y1, y2 = extent
    described = 'x from %.6f to %.6f\ny from %.6f to %.6f\n' % (x1, x2, y1, y2) + description
    return polygon(name, described, [x1, x2, x2, x1], [y1, y1, y2, y2], color, width)


def write(path, placemarks, verbose):
    # type: (Any, List[str], bool) -> None
    _files.replace(path, header(native(path)) + ''.join(placemarks) + FOOTER)
    if verbose:
        print('Wrote %s' % native(path))
