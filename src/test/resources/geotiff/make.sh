#!/bin/sh
# Writes the files here with GDAL and GMT. Each has z = 20 (x + 80) + 3 (y + 30) - 90 on [-100, -60] x [-50, -10], 2 apart.
set -eu
awk 'BEGIN { for (y = -10; y >= -50; y -= 2) for (x = -100; x <= -60; x += 2) print x, y, 20 * (x + 80) + 3 * (y + 30) - 90 }' >z.xyz
copy() {
    name=$1
    shift
    gdal_translate -q -a_srs EPSG:4326 "$@" z.xyz "$name"
}
copy float.tif -ot Float32
copy double.tif -ot Float64 -co COMPRESS=DEFLATE -co ENDIANNESS=BIG
copy predicted.tif -ot Float32 -co COMPRESS=LZW -co PREDICTOR=3
copy short.tif -ot Int16 -co COMPRESS=DEFLATE -co PREDICTOR=2 -a_nodata -32768
copy int.tif -ot Int32 -co COMPRESS=PACKBITS
copy tiled.tif -ot Float32 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16 -co COMPRESS=DEFLATE -co BIGTIFF=YES
copy cloud.tif -ot Float32 -of COG -co COMPRESS=DEFLATE -co PREDICTOR=YES
copy point.tif -ot Int16 -mo AREA_OR_POINT=Point
copy packed.tif -ot UInt16 -scale -1000 1000 0 64000 -a_scale 0.03125 -a_offset -1000
copy hole.tif -ot Float32 -a_nodata -90
copy zstd.tif -co COMPRESS=ZSTD
copy bands.tif -ot Int16 -b 1 -b 1
copy projected.tif -ot Int16 -a_srs EPSG:32718
copy feet.tif -ot Int16 -a_srs EPSG:4269+6360
copy gdal.asc -of AAIGrid -ot Float32
copy gdal.nc -of netCDF -ot Float32
copy gdal.xyz -of XYZ -co ADD_HEADER_LINE=YES -co COLUMN_SEPARATOR=,
gmt xyz2grd z.xyz -R-100/-60/-50/-10 -I2 -fg -Ggmt.nc
gmt xyz2grd z.xyz -R-101/-59/-51/-9 -I2 -r -Ggmt-pixels.nc=ns
gmt grd2xyz gmt.nc >gmt.xyz
rm -f z.xyz gmt.history ./*.aux.xml ./*.prj
