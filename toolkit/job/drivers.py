"""The names of GDAL's vector drivers, which are also the storage types of QGIS's layers."""

CSV = "CSV"
GEOPACKAGE = "GPKG"
MAPINFO = "MapInfo File"
SHAPEFILE = "ESRI Shapefile"
DATABASE_DRIVERS = (GEOPACKAGE, "SQLite")  # files that hold several tables
