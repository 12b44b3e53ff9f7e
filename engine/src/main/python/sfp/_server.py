"""The one JVM of this process, and calls to it. Its class Server has the protocol.

Two threads do all the reading and writing. A caller touches only queues, so neither
Ctrl-C nor the garbage collector can leave half a message in a pipe.

The JVM ends when its input does, which covers every way for Python to die. It has a
session of its own, so that Ctrl-C ends only the call that Python raises it in.
"""

import atexit
import itertools
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Generator, Mapping
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import IO, Any, NamedTuple

from . import _launch
from ._errors import SfpError

Request = Mapping[str, object]

_STOPPED = "this list was stopped by Ctrl-C; begin it again"

# Not every system lets a signal end a wait.
_PATIENCE_SECONDS = 0.1


class _Call(NamedTuple):
    replies: "SimpleQueue[bytes]"
    in_main_thread: bool
    interrupt_before: int


def _last_interrupt() -> int:
    """Identifies the last exception that reached the prompt, if that was Ctrl-C."""
    last = getattr(sys, "last_value", None)
    return id(last) if isinstance(last, KeyboardInterrupt) else 0


class _Server:
    def __init__(self) -> None:
        words, variables = _launch.command("sfp.internal.serve.Server")
        self.calls: dict[bytes, _Call] = {}
        self.outbox: SimpleQueue[bytes] = SimpleQueue()
        self.ended = ""  # Why no more replies will come.
        self.log = tempfile.TemporaryFile(buffering=0)
        self.process = subprocess.Popen(
            words,
            env=variables,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self.log,
            start_new_session=True,
        )
        pumps = (self._write, self.process.stdin), (self._read, self.process.stdout)
        for pump, pipe in pumps:
            threading.Thread(target=pump, args=[pipe], name="sfp", daemon=True).start()

    def _write(self, pipe: IO[bytes]) -> None:
        with pipe, suppress(BrokenPipeError):
            while not self.ended:
                with suppress(Empty):
                    rest = memoryview(self.outbox.get(True, _PATIENCE_SECONDS))
                    while rest:
                        rest = rest[pipe.write(rest) :]
                self._abandon_interrupted()

    def _abandon_interrupted(self) -> None:
        """Ctrl-C in the user's own code does not close the iterator of a comprehension.

        The traceback refers to it, and Jupyter and Python's prompt keep that.
        """
        if interrupt := _last_interrupt():
            for number, call in self.calls.copy().items():
                if call.in_main_thread and call.interrupt_before != interrupt:
                    call.replies.put(json.dumps({"error": _STOPPED}).encode())
                    self.abandon(number)

    def _read(self, pipe: IO[bytes]) -> None:
        parts: list[bytes] = []
        with pipe, self.log:
            while data := pipe.read(1 << 16):
                *ends, rest = data.split(b"\n")
                for end in ends:
                    number, _, reply = b"".join([*parts, end]).partition(b" ")
                    parts.clear()
                    if call := self.calls.get(number):
                        call.replies.put(reply)
                parts.append(rest)
            code = self.process.wait()
            self.log.seek(0)
            said = self.log.read()[-2000:].decode(errors="replace").strip()
        self.ended = self.ended or f"Java ended with status {code}. {said}".strip()

    def receive(self, replies: "SimpleQueue[bytes]") -> dict[str, Any]:
        while not self.ended:
            with suppress(Empty):
                reply: dict[str, Any] = json.loads(replies.get(True, _PATIENCE_SECONDS))
                return reply
        raise SfpError(self.ended)

    def abandon(self, number: bytes) -> None:
        """Stops a call, and the JVM with it unless another call is under way."""
        with _lock:
            if self.calls.pop(number, None):
                self.outbox.put(number + b" stop\n")
                if not self.calls:
                    self.kill(_STOPPED)

    def kill(self, reason: str) -> None:
        if not self.ended:
            self.ended = reason
            if os.name != "posix":
                self.process.kill()
            elif self.process.poll() is None:
                with suppress(ProcessLookupError):
                    os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()

    def disown(self) -> None:
        """Leaves the JVM to the parent of a fork. Our pipe would keep it alive."""
        self.ended = "this list was begun in another process, and can go on only there"
        self.process.returncode = 0
        for pipe in (self.process.stdin, self.process.stdout, self.log):
            if pipe:
                pipe.close()


_lock = threading.RLock()
_server: _Server | None = None
_numbers = itertools.count(1)


def call(request: Request) -> Generator[tuple[str, Any], None, None]:
    """Yields the kind and the value of each reply. Closing this stops the call."""
    global _server
    number = b"%d" % next(_numbers)
    line = b"%s %s\n" % (number, json.dumps(request).encode())
    replies: SimpleQueue[bytes] = SimpleQueue()
    in_main_thread = threading.current_thread() is threading.main_thread()
    server = None
    try:
        with _lock:
            if _server is None or _server.ended:
                _server = _Server()
            server = _server
            server.calls[number] = _Call(replies, in_main_thread, _last_interrupt())
        server.outbox.put(line)
        while True:
            ((kind, value),) = server.receive(replies).items()
            if kind in ("result", "error"):
                break
            server.outbox.put(number + b" more\n")
            yield kind, value
    except BaseException:
        if server:
            server.abandon(number)
        raise
    server.calls.pop(number, None)
    if kind == "error":
        raise SfpError(value)
    yield kind, value


def close() -> None:
    """Ends the JVM and any call under way, to free memory. The next call starts one."""
    with _lock:
        if _server:
            _server.kill("sfp was closed")


def _after_fork() -> None:
    global _lock
    _lock = threading.RLock()
    if _server:
        _server.disown()


atexit.register(close)
if hasattr(os, "register_at_fork"):
    # With the lock, no fork falls between opening the pipes and knowing of them.
    os.register_at_fork(
        before=lambda: _lock.acquire(),
        after_in_parent=lambda: _lock.release(),
        after_in_child=_after_fork,
    )
