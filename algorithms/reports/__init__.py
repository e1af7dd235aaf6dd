"""The writer of all the plugin's reports. It needs no QGIS."""
