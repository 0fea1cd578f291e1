"""The tools that answer from the tables with no duty."""
