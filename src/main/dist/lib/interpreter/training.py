"""Does what set-up scripts do, so that the class archive holds the classes that they need."""
import importlib
import os
import tempfile

for name in ('argparse csv datetime glob gzip math pathlib shutil subprocess numpy clawpack.clawutil.util '
             'clawpack.amrclaw.region_tools clawpack.geoclaw.fgmax_tools clawpack.geoclaw.fgout_tools '
             'clawpack.geoclaw.topotools clawpack.geoclaw.dtopotools clawpack.geoclaw.kmltools '
             'clawpack.geoclaw.surge.storm pylab').split():
    try:
        importlib.import_module(name)
    except ImportError:
        pass


class Sample:
    def syntax(self, items, *, limit=2):
        """Never called: compiling it loads the compiler's class for each kind of statement."""
        global folder
        from os import path
        assert not items[0] > -1 and path or items[1:, 0]
        while items:
            limit += 1 if items else (lambda: 2)()
            del items[:1]
            if limit:
                break
            continue
        try:
            raise ValueError
        finally:
            return


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    with open('numbers.txt', 'w') as stream:
        print([f'{n / 3:.3f} %10.3e' % round(n ** 0.5, 2) for n in range(3)], {'key': 1e10}, file=stream)
    try:
        numpy = importlib.import_module('numpy')
        numpy.sqrt(numpy.linspace(0, 1, 5) * numpy.arange(5) + numpy.array([1, 2, 3, 4, 5])).max()
        importlib.import_module('clawpack.clawutil.data').ClawRunData('geoclaw', 2).write()
    except Exception:
        # The classes have been loaded whether or not these settings are complete.
        pass
    os.chdir('/')
