"""The chat, full-screen and line by line."""
