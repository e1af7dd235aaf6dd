"""The fields in which the importers keep what a file says of a parcel, for its statement to read.

FILE FORMAT: users' layers hold these names.
"""

RECORDED_AREA_FIELD = "area_doc"  # hectares
DISPUTE_FIELD = "dispute_at"  # the ends of the disputed stretches, as "3 – 5; 7 – 8"
MISCLOSURE_FIELD = "misclosure"  # of a deed's sides, in metres
MISCLOSURE_LIMIT_FIELD = "misc_limit"  # the most that rounding or a sound survey explains
