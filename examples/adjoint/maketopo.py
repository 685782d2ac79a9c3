"""Makes this run's input: the hump that starts the tsunami, and the frames of the backward run."""

import os
import subprocess
from typing import Any

import numpy as np

from clawpack.geoclaw.topotools import Topography


def source(x: Any, y: Any) -> Any:
    return np.exp(-((x - 6.5)**2 + (y - 23)**2) / 0.4**2)


hump = Topography(topo_func=source)
hump.x = np.linspace(5, 8, 49)
hump.y = np.linspace(21.5, 24.5, 49)
hump.write('source.xyz', topo_type=1)

# The jgeoclaw that is running this script need not be on the PATH.
jar = os.environ.get('JGEOCLAW_CLASSPATH')
jgeoclaw = os.path.join(os.path.dirname(os.path.dirname(jar)), 'bin', 'jgeoclaw') if jar else 'jgeoclaw'
subprocess.check_call([jgeoclaw, 'run', 'backward'])
