/** The files of a gridded storm: GeoClaw's descriptor, and the records of wind and pressure in OWI or NetCDF files. */
package org.jgeoclaw.io.datafiles.storm;
