"""`python -m sfp` is the `sfp` command."""

from ._launch import main

main()
