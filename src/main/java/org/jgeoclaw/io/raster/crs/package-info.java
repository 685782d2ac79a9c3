/** What a grid file's coordinate reference system says about its units and directions. Nothing is reprojected. */
package org.jgeoclaw.io.raster.crs;
