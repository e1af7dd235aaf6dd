"""The window "Divide the selected parcel", which works on QGIS's own map.

dock             the window, and the order of its steps
selected_parcel  the parcel that is selected in the project, and the news of its changes
forms            the shares, and the other parameters of the tools
cut_lines        the street side and the direction of the cuts, with their buttons
map_tools        the picking of a side, and the drawing of a direction
sides            a parcel's sides, and the stretch of boundary between two of them
canvas_items     what is drawn over the map
parts_table      the parts' names and areas
file_choice      the names of the two PDFs
workflow         the runs of `divideparcel` and `parcelstatement`, which do all the work
"""
