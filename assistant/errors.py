"""The errors that a user is meant to read."""

from acopla.tools.phrase import Phrase


class UserError(Exception):
    """An unusable argument or file. A command prints it and exits with `exit_status`."""

    exit_status = 2

    def __init__(self, phrase: Phrase) -> None:
        from acopla.assistant.render.phrasebook import phrasebook

        super().__init__(phrasebook("en").say(phrase))
        self.phrase = phrase


class FailureError(UserError):
    """Something went wrong that was not the user's doing, such as a full disk."""

    exit_status = 1
