"""Areas of parcels, on the plane and on the ellipsoid."""
