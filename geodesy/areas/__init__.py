"""Areas of parcels, on the plane and on the ellipsoid.

`measure.parcel_areas` is the entrance. It takes `parcels.Parcels`, and uses `plane` for plane areas,
`exact` or `radov_kosogova` for those on the ellipsoid, and `surface` and `arcs` for sides that are
not geodesics. `balancing` rounds the parts of an area, and `boundaries` finds a parcel's neighbours.
"""
