/** Unpacks the compressed blocks of GeoTIFF and NetCDF files. A damaged block may be reported by any exception. */
package org.jgeoclaw.io.raster.codec;
