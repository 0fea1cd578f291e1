"""The built-in interpreter: English or Spanish to tool calls."""
