/**
 * Reads grids from local GeoTIFF files, as GDAL understands them. Nothing else touches TwelveMonkeys, so a run without
 * such a file never loads it.
 */
package org.jgeoclaw.io.raster.geotiff;
