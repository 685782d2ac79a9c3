package org.jgeoclaw.application.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The automatic choice, between the installed Jython and a python3 that has only the packages that a test gives it. */
class ChoiceIT {
    @TempDir
    Path directory;

    private Path python3;

    @BeforeEach
    void isolateAPython() throws IOException {
        Optional<Path> real = CPython.onPath("python3");
        assumeTrue(real.isPresent(), "there is no python3");
        String path = directory.resolve("packages") + ":" + Installation.lib().resolve("python");
        python3 = write("python3", "#!/bin/sh\nPYTHONPATH='" + path + "' exec '" + real.get() + "' -S \"$@\"\n");
        assertTrue(python3.toFile().setExecutable(true));
        for (String name : List.of("numpy", "scipy", "matplotlib", "netCDF4")) {
            write("packages/" + name + "/__init__.py", "");
        }
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(directory.resolve(name).getParent());
        return Files.writeString(directory.resolve(name), text);
    }

    private String choice(String script) throws IOException {
        write("site/setrun.py", script);
        Invocation invocation = Invocation.parse(directory.resolve("site"), List.of("setrun.py"));
        return Choice.automatic(Optional.of(python3), invocation).notice().replaceFirst(".* with (/.*/)?", "");
    }

    @Test
    void jythonRunsWhatItCanWhenTheOnlyClawpackIsOurs() throws IOException {
        assertEquals(
                "the built-in Jython",
                choice("import os.path, math, csv, pandas, numpy.ma\nimport matplotlib.pyplot\nif 0: import scipy\n"));
    }

    @Test
    void aPackageThatOnlyPython3HasIsAReasonWhereverItIsImported() throws IOException {
        String needs = "python3 and jgeoclaw's clawpack, since it needs ";
        write("site/params.py", "def depth():\n    from scipy.optimize import fsolve\n");
        assertEquals(needs + "scipy.optimize", choice("from params import depth"));
        assertEquals(needs + "netCDF4", choice("topo.read(path, topo_type=4)"));
        assertEquals(needs + "netCDF4", choice("name = 'bowl.nc'\nTopography(topo_func=f).write(name)"));
        write("common/tools.py", "import numpy.fft");
        assertEquals(needs + "numpy.fft", choice("import sys\nsys.path.append(f'{root}/common')\nimport tools"));
        assertEquals(needs + "numpy.fft", choice("tools = fullpath_import(root + '/common/tools.py')"));
        assertEquals(needs + "matplotlib.path", choice("from matplotlib.path import Path\nPath(x).contains_points(y)"));
    }

    @Test
    void aNameThatJythonLacksIsAReasonUnlessPython3LacksSomethingElse() throws IOException {
        String needs = "python3 and jgeoclaw's clawpack, since it needs ";
        assertEquals(needs + "numpy.polyfit", choice("import numpy as np\nnp.sin(np.polyfit(x, y, 1))"));
        assertEquals(needs + "numpy.random.randn", choice("from numpy import random\nrandom.randn(2)"));
        assertEquals(needs + "math.cbrt", choice("from math import sin, cbrt"));
        String jython = "the built-in Jython";
        assertEquals(jython, choice("import numpy.ma, random\nnumpy.ma.array(random.sample(numpy.pi.real, 2))"));
        assertEquals(jython, choice("import numpy as np\nnp.polyfit(np.infty)"));
        assertEquals(jython, choice("import math, pylab\nmath.cbrt(8)"));
        write("site/random.py", "");
        assertEquals(jython, choice("import random\nrandom.coast()"));
    }

    @Test
    void theUsersClawpackIsTakenButNotForPython2() throws IOException {
        write("packages/clawpack/__init__.py", "");
        assertEquals("python3 and its Clawpack", choice("print('x')"));
        assertEquals("the built-in Jython", choice("print 'x'"));
    }
}
