"""The one exception that bad input raises."""


class InputError(ValueError):
    """Input that cannot be used. The message names the quantity and the cause.

    `names` lists the quantities at fault, the likeliest culprit first.
    """

    def __init__(self, message: str, *names: str) -> None:
        super().__init__(message)
        self.names = names
