"""The operators' v4 method, up to the choice of a partition: packages, routes and their prices."""
