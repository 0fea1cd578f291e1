"""Conversations as files: saving them, and playing them again."""
