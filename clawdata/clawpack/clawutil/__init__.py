"""Run parameters, downloads and imports by path."""
from __future__ import absolute_import

# Scripts reach clawutil.data without importing it, since in Clawpack other modules have done so.
import clawpack.clawutil.data  # noqa: F401
