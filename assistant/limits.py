"""The largest inputs that the product takes. Past one, it refuses at once and says which."""

MESSAGE_CHARACTERS = 20_000
# A customer's name, an address or any other setting.
DETAIL_CHARACTERS = 1_000
