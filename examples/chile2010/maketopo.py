"""Writes the uplift of the sea floor, from the fault that README.md describes."""

import numpy as np

from clawpack.geoclaw import dtopotools

plane = dtopotools.SubFault()
plane.coordinate_specification = 'top center'
plane.longitude, plane.latitude, plane.depth = -72.668, -35.826, 35e3
plane.strike, plane.dip, plane.rake = 16.0, 14.0, 104.0
plane.length, plane.width, plane.slip = 450e3, 100e3, 15.0

fault = dtopotools.Fault(subfaults=[plane])
uplift = fault.create_dtopography(np.linspace(-77, -67, 201), np.linspace(-40, -30, 201), times=[1.0])
uplift.write('chile2010.dtt3', dtopo_type=3)
print(f'Wrote chile2010.dtt3: Mw {fault.Mw():.2f}')
