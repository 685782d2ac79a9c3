/**
 * Reads grids from local NetCDF files. Nothing else touches NetCDF-Java or jHDF, so a run without such a file loads
 * neither.
 */
package org.jgeoclaw.io.raster.netcdf;
