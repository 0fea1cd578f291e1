"""One module for each published sizing method."""
