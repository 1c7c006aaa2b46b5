"""Tenprint's jar, and what starts it as a Jupyter kernel or as the `tenprint` command."""
