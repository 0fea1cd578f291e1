"""The distributor's prices and stock. The catalogues have none."""
