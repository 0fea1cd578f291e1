"""From a message to a scene: its quantities and known phrases, and how near each is to the others."""
