"""Bundles the TypeScript of `web` for the jar to carry. Maven runs this.

With `lint`, it type-checks and lints instead. With other arguments, it runs npm there with them.
"""

import sys
from pathlib import Path

from node import Package

SOURCE = Path(__file__).resolve().parents[1] / "web"
BUILT = SOURCE / "target" / "bundle" / "tenprint" / "web"
PACKAGE = Package(SOURCE)


def build() -> None:
    """Node runs only if a source has changed."""
    sources = [SOURCE / name for name in ("build.mjs", "package.json", "tsconfig.json")]
    sources += [file for file in SOURCE.glob("src/main/ts/**/*") if file.is_file()]
    sources += [SOURCE / ".." / name for name in ("LICENSE", "NOTICE")]
    if not (BUILT.exists() and PACKAGE.is_built_from(sources)):
        BUILT.mkdir(parents=True, exist_ok=True)
        PACKAGE.build(sources)


if __name__ == "__main__":
    if sys.argv[1:] == ["lint"]:
        PACKAGE.lint()
    elif sys.argv[1:]:
        PACKAGE.npm(*sys.argv[1:])
    else:
        build()
