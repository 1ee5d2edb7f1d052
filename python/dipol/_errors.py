"""The library's statuses as exceptions."""
from __future__ import annotations


class Error(Exception):
    """The base of dipol's exceptions."""


class InputError(Error, ValueError):
    """Bad text or a bad argument."""


class LimitError(Error):
    """A limit on size, memory or time was passed."""


class TimeLimitError(LimitError, TimeoutError):
    """The `timeout` was passed."""


class InfiniteError(Error):
    """The request has no finite answer."""


class UnsupportedError(Error):
    """The method is not valid for this input."""


class InputWarning(UserWarning):
    """The text was read, but may hold a mistake."""


BY_STATUS: dict[int, type[Error]] = {
    1: InputError,
    2: LimitError,
    3: TimeLimitError,
    4: LimitError,
    6: InfiniteError,
    7: UnsupportedError,
}
