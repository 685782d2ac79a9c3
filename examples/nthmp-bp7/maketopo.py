"""Copies the benchmark's depths without their heading."""

import sys

sys.path.append('..')
import common  # noqa: E402

with open(common.observations('nthmp-bp7/Benchmark_2_Bathymetry.txt')) as source, open('monai.xyz', 'w') as copy:
    copy.writelines(source.readlines()[1:])
