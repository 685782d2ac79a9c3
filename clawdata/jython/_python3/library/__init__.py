"""Python 3's standard modules, where Python 2's will not do.

A script gets a module made of the public names of the one here, on top of those of its ``_BASE``, if it has one. With
``_TAKES_PATHS``, its functions take path objects. ``_AS_THEY_ARE`` adds names untouched, and ``_MODULE`` is an object
to use as the whole module.
"""
