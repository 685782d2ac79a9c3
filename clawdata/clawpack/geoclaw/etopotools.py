"""Scripts import this module more often than they use it."""
from __future__ import absolute_import

from clawpack._missing import declare_unsupported

declare_unsupported(globals(), 'etopo1_download')
