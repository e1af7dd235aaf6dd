"""Formats of vector files, by the names of GDAL's drivers, which are QGIS's storage types too."""

CSV = "CSV"
GEOPACKAGE = "GPKG"
MAPINFO = "MapInfo File"
SHAPEFILE = "ESRI Shapefile"
WITH_TABLES = (GEOPACKAGE, "SQLite")  # database files
