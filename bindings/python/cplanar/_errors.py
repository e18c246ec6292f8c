"""What cplanar raises and warns of. The messages are those of the command line."""


class Error(Exception):
    """The base of all cplanar's exceptions."""


class InputError(Error, ValueError):
    """Bad input, or output that cannot be written."""


class Undecided(Error):
    """A limit was reached before there was a result. This says nothing about the graph."""


class InternalError(Error, RuntimeError):
    """A fault in cplanar, such as an answer that its checker refuses."""


class InputWarning(UserWarning):
    """Something in a file that may not mean what was intended, or that a format cannot hold."""


for _type in (Error, InputError, Undecided, InternalError, InputWarning):
    _type.__module__ = "cplanar"
