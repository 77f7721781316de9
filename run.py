"""Set up a virtual environment beside this file, and open the app or run the tests in it.

python run.py [Streamlit's options]
python run.py test [pytest's options]
python run.py benchmark [names]
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
NEEDS_PYTHON = (3, 11)


def python(*arguments: str) -> int:
    try:
        return subprocess.call([str(PYTHON), *arguments], cwd=ROOT)
    except KeyboardInterrupt:
        return 130


def install(target: str) -> None:
    """Install only when something has changed, so that later starts need no network."""
    if not PYTHON.exists():
        print(
            f"Setting up {ENVIRONMENT.name}. This happens once, and needs the internet.", flush=True
        )
        venv.create(ENVIRONMENT, with_pip=True, clear=True)
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = ENVIRONMENT / ("installed" if target == "." else "installed-dev")
    if not stamp.exists() or stamp.read_text() != wanted:
        if python("-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", target):
            sys.exit("The dependencies could not be installed; the messages above say why.")
        for each in {stamp, ENVIRONMENT / "installed"}:
            each.write_text(wanted)


def main(arguments: "list[str]") -> int:
    if sys.version_info < NEEDS_PYTHON:
        sys.exit(f"Vibration Lab needs Python {'.'.join(map(str, NEEDS_PYTHON))} or later.")
    module = {"test": "pytest", "benchmark": "benchmarks"}.get("".join(arguments[:1]))
    if module is None:
        install(".")
        return python("-m", "vibration_ui.command", *arguments)
    install(".[dev]")
    if python("-m", "benchmarks.harness"):
        print("No Chromium was found or could be fetched. Install it, or set CHROMIUM to its path.")
    return python("-m", module, *arguments[1:])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
