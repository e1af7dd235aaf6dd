"""Formats of vector files, by the names of GDAL's drivers, which are QGIS's storage types too."""

GEOPACKAGE = "GPKG"
SHAPEFILE = "ESRI Shapefile"
WITH_TABLES = (GEOPACKAGE, "SQLite")  # database files
