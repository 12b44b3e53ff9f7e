"""What sfp raises and warns of."""


class SfpError(Exception):
    """A failure with sfp's own message, such as why points are not smooth Fano."""

    __module__ = "sfp"


class SfpWarning(UserWarning):
    """Something that sfp passed over or assumed when it read your input."""

    __module__ = "sfp"
