"""What the user keeps: conversations, settings, prices and quotes."""
