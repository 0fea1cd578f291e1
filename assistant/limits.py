"""The largest inputs that the product takes. Past one, it refuses at once and says which."""

MESSAGE_CHARACTERS = 20_000
