"""Measures the speed targets in docs/speed.md. It needs Linux."""
