"""Names for annotations, which nothing evaluates."""


class _Hint(object):
    def __getitem__(self, parameters):
        # type: (object) -> _Hint
        return self


ArrayLike = DTypeLike = NDArray = _Hint()
