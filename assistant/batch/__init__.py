"""Many enquiries at once: JSON Lines, or a plant's drive list."""
