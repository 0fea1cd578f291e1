"""Words in, words out: no engineering."""
