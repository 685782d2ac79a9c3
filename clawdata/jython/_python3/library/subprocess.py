"""Python 3's subprocess."""
from __future__ import absolute_import

import _jgeoclaw
import sys

from _python3 import binary, files, python2

if False:
    from typing import Any, Tuple

_BASE = python2('subprocess')
DEVNULL = -3


class Popen(_BASE.Popen):  # type: ignore[name-defined]
    def __init__(self, args, text=False, encoding=None, universal_newlines=False, **options):
        # type: (Any, bool, Any, bool, **Any) -> None
        self.args = args
        self._encoding = encoding or ('utf-8' if text or universal_newlines else None)
        for name, mode in (('stdin', 'rb'), ('stdout', 'wb'), ('stderr', 'wb')):
            if options.get(name) == DEVNULL:
                options[name] = open('/dev/null', mode)
        options['cwd'] = files.unwrapped(options.get('cwd'))
        sys.stdout.flush()
        _BASE.Popen.__init__(self, files.unwrapped(args), **options)

    def communicate(self, input=None):
        # type: (Any) -> Tuple[Any, ...]
        if input is not None:
            input = binary.plain(binary.encode(input, self._encoding) if self._encoding else input)
        return tuple(data if data is None else self._received(data) for data in _BASE.Popen.communicate(self, input))

    def _received(self, data):
        # type: (Any) -> Any
        if not self._encoding:
            return binary.wrap(data)
        return _jgeoclaw.text(data.decode(self._encoding)).replace('\r\n', '\n')

    def __enter__(self):
        # type: () -> Any
        return self

    def __exit__(self, *error):
        # type: (*Any) -> None
        if self.stdin:
            self.stdin.close()
        self.wait()


class CompletedProcess(object):
    def __init__(self, args, returncode, stdout=None, stderr=None):
        # type: (Any, int, Any, Any) -> None
        self.args, self.returncode, self.stdout, self.stderr = args, returncode, stdout, stderr

    def check_returncode(self):
        # type: () -> None
        if self.returncode:
            error = _BASE.CalledProcessError(self.returncode, self.args, self.stdout)
            error.stdout, error.stderr = self.stdout, self.stderr
            raise error


def run(args, input=None, capture_output=False, check=False, **options):
    # type: (Any, Any, bool, bool, **Any) -> CompletedProcess
    if capture_output:
        options.update(stdout=_BASE.PIPE, stderr=_BASE.PIPE)
    if input is not None:
        options.update(stdin=_BASE.PIPE)
    process = Popen(args, **options)
    output = process.communicate(input)
    result = CompletedProcess(args, process.wait(), *output)
    if check:
        result.check_returncode()
    return result


def call(args, **options):
    # type: (Any, **Any) -> int
    return run(args, **options).returncode


def check_call(args, **options):
    # type: (Any, **Any) -> int
    return run(args, check=True, **options).returncode


def check_output(args, **options):
    # type: (Any, **Any) -> Any
    return run(args, check=True, stdout=_BASE.PIPE, **options).stdout
