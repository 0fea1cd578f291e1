"""Findings to words, and answers to text and documents."""
