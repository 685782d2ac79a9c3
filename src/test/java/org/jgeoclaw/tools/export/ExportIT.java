package org.jgeoclaw.tools.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jgeoclaw.RichExample;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is exported, as other programs read it. */
class ExportIT {
    @TempDir
    Path home;

    @Test
    void aLevelOrARegionWithoutFramesIsRefused() {
        Invocation.of("export", "--only=vtk", "--level=1").isRefused("--only leaves out");
        Invocation.of("export", "--only=fgmax", "--region=0,1,0,1").isRefused("--only leaves out");
    }

    @Test
    void xarrayGdalAndAVtkReaderFindTheValuesInTheirPlaces() throws IOException, InterruptedException {
        Terminal.assumeProgram("gdallocationinfo");
        Terminal terminal = new Terminal(home);
        boolean hasModules = terminal.run(home, "/usr/bin/python3 -c 'import xarray, netCDF4, meshio'")
                        .status()
                == 0;
        if (!hasModules) {
            System.out.println("SKIPPED: /usr/bin/python3 lacks xarray, netCDF4 or meshio");
        }
        assumeTrue(hasModules, "/usr/bin/python3 lacks xarray, netCDF4 or meshio");
        Path directory = RichExample.in(home.resolve("application")).directory();
        terminal.succeed(
                directory,
                "jgeoclaw run; jgeoclaw export; jgeoclaw export --only frames --level 1 --region=-90,-85,-30,-20 --to part");
        Files.writeString(directory.resolve("read.py"), """
                import csv, subprocess
                import meshio, numpy as np, xarray as xr

                frames = xr.open_dataset('_output/export/frames.nc')
                assert frames.eta.shape == (2, 87, 78) and list(frames.time.values) == [0, 60], frames
                assert np.allclose(frames.lon[[0, -1]], [-95 + 1 / 6, -69 - 1 / 6]) and np.allclose(frames.lat[0], -42 + 1 / 6)
                # The topo file's own bilinear surface, away from the sources.
                x, y = -92.5, -15.5
                a, b = (x + 100) / 25, (y + 20) / 25
                bottom = (1 - b) * (-4100.5 + a * 600.25) + b * (-4000.5 + a * 1000.25)
                cell = frames.isel(time=0).sel(lon=x, lat=y, method='nearest')
                assert abs(cell.B - bottom) < 0.05 and abs(cell.h + bottom) < 0.05, (cell, bottom)
                seen = subprocess.check_output(
                    ['gdallocationinfo', '-valonly', '-b', '1', '-wgs84', 'NETCDF:_output/export/frames.nc:B', str(x), str(y)])
                assert abs(float(seen) - cell.B) < 1e-6, seen
                part = xr.open_dataset('part/frames.nc')
                assert part.B.shape == (2, 10, 5) and part.lon[0] == -89.5 and part.lat[-1] == -20.5

                rows = np.loadtxt('_output/fgmax0002.txt')
                grid = xr.open_dataset('_output/export/fgmax0002.nc')
                assert grid.h_max.shape == (3, 4)
                assert all(grid.h_max.sel(lon=row[0], lat=row[1], method='nearest') == row[4] for row in rows)
                assert list(xr.open_dataset('_output/export/fgmax0001.nc').h_max.lon) == [-74.5, -80.5]
                fgout = xr.open_dataset('_output/export/fgout0001.nc')
                assert np.array_equal(fgout.eta[1].values.ravel(), np.loadtxt('_output/fgout0001.q0002', skiprows=9)[:, 1])

                mesh = meshio.read('_output/export/frame0001.vtu')
                corners = mesh.points[mesh.cells[0].data]
                centres, sides = corners.mean(axis=1), corners[:, 2] - corners[:, 0]
                assert abs((sides[:, 0] * sides[:, 1]).sum() - 26 * 29) < 1e-9 and set(mesh.cell_data['level'][0]) == {1, 2}
                there = frames.eta[1].sel(lon=xr.DataArray(centres[:, 0]), lat=xr.DataArray(centres[:, 1]), method='nearest')
                assert np.array_equal(there, mesh.cell_data['eta'][0])

                table = list(csv.DictReader(open('_output/export/gauge32412.csv')))
                assert [float(row['eta']) for row in table] == list(np.loadtxt('_output/gauge32412.txt')[:, 5])
                print('read')
                """);
        assertEquals("read\n", terminal.succeed(directory, "/usr/bin/python3 read.py"));
    }
}
