"""The `advisor` command. Each command's module is imported only when it runs."""

import atexit
import gc
import importlib
import os
import sys
from collections.abc import Sequence

from advisor.errors import BAD_INPUT, OUR_FAULT, InputError

INTERRUPTED = 130
READER_LEFT = 141


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        status = _run(sys.argv[1:] if arguments is None else arguments)
        sys.stdout.flush()
        return status
    except BrokenPipeError:
        # Python flushes standard output once more on the way out, and would complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return READER_LEFT
    except KeyboardInterrupt:
        print("\nadvisor: interrupted.", file=sys.stderr)
        return INTERRUPTED
    except (InputError, OSError) as error:
        from advisor.cli.output import tell

        tell(f"advisor: {error}")
        return BAD_INPUT
    except Exception:
        import traceback

        traceback.print_exc()
        print("advisor: this is a fault in the advisor. Please report it, with your input.", file=sys.stderr)
        return OUR_FAULT


def _run(arguments: Sequence[str]) -> int:
    gc.set_threshold(20_000)  # the knowledge is many small, lasting objects, which are not worth scanning often
    atexit.register(gc.freeze)  # nor once more on the way out
    from advisor.cli.parser import parse

    try:
        options = parse(arguments)
    except SystemExit as stop:  # after --help or --version
        return int(stop.code or 0)
    module, function = options.runs.split(":")
    status: int = getattr(importlib.import_module(f"advisor.cli.{module}"), function)(options)
    return status
