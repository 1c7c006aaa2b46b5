"""`python -m tenprint`, which is what the kernel specs call."""

from .launcher import main

main()
