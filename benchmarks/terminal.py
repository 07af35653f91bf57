"""Times the real prompt through a pseudo-terminal."""

import os
import pty
import re
import select
import subprocess
import tempfile
import time
from collections.abc import Mapping, Sequence

# A new prompt switches bracketed paste on, then draws its name.
_PROMPT = re.compile(rb"\x1b\[\?2004h(?:\x1b\[[?\d]*\w)*(\w+)[^>\n]*>")
_PATIENCE_S = 30


def waits(command: Sequence[str], answers: Mapping[str, str]) -> list[tuple[str, float]]:
    """Each prompt's name, and how long it took to appear. A prompt without an answer gets Enter."""
    master, slave = pty.openpty()
    with tempfile.TemporaryDirectory() as home:
        started = time.perf_counter()
        environment = {**os.environ, "ADVISOR_HOME": home, "TERM": "xterm"}
        process = subprocess.Popen(command, stdin=slave, stdout=slave, stderr=slave, env=environment)
        try:
            found: list[tuple[str, float]] = []
            for _ in range(30):
                name = _next_prompt(master)
                found.append((name, time.perf_counter() - started))
                if name == "next":
                    break
                time.sleep(1.5 if name == "start" else 0.1)  # a person reads the question
                os.write(master, answers.get(name, "").encode() + b"\r")
                started = time.perf_counter()
            return found
        finally:
            process.kill()
            process.wait()
            os.close(master)
            os.close(slave)


def _next_prompt(master: int) -> str:
    seen = b""
    while select.select([master], [], [], _PATIENCE_S)[0]:
        seen += os.read(master, 65536)
        if prompt := _PROMPT.search(seen):
            return prompt[1].decode()
    raise TimeoutError(f"no prompt came after {seen[-300:]!r}")
