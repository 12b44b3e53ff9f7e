"""The life of the JVM: interrupts, deaths, threads and forks."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import pytest
import sfp

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")


def state(process):
    """Returns the name, the state and the parent of a process, if it lives."""
    try:
        name, rest = Path(f"/proc/{process}/stat").read_text().rsplit(") ", 1)
    except OSError:
        return None
    letter, parent = rest.split()[:2]
    return None if letter == "Z" else (name.split("(")[1], int(parent))


def jvms(parent=None):
    wanted = ("java", parent or os.getpid())
    return [int(p) for p in os.listdir("/proc") if p.isdigit() and state(p) == wanted]


def workers(jvm):
    names = []
    for file in Path(f"/proc/{jvm}/task").glob("*/comm"):
        try:
            names.append(file.read_text())
        except OSError:
            continue
    return [name for name in names if name.startswith("sfp-")]


def eventually(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@contextmanager
def script(code, *options):
    """Runs Python as a shell would, in a process group of its own."""
    with subprocess.Popen(
        [sys.executable, *options, "-u", "-c", "import os, sys, sfp\n" + code],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as python:
        try:
            yield python
        finally:
            python.kill()


def test_one_jvm_serves_all_calls_errors_and_threads():
    sfp.get(1)
    (jvm,) = jvms()
    with pytest.raises(sfp.SfpError):
        sfp.get(0)

    def top(dimension):
        return max(p.degree for p in sfp.classify(dimension))

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(top, [2, 3, 4, 5] * 4)) == [9, 64, 800, 14762] * 4
    assert jvms() == [jvm]


def test_break_leaves_no_jvm_and_the_polytope_works_on():
    for p in sfp.classify(9):
        assert len(jvms()) == 1
        break
    assert jvms() == []
    assert p.id == "9:1" and p.degree > 0


def test_an_inner_break_stops_only_its_own_search():
    ranks = []
    for p in sfp.classify(2):
        if not ranks:
            (jvm,) = jvms()
            for _ in sfp.classify(9):
                assert workers(jvm)
                break
            eventually(lambda: not workers(jvm))
        ranks.append(p.rank)
    assert ranks == [1, 2, 3, 4, 5] and jvms() == [jvm]


def test_a_list_that_nobody_reads_waits_and_holds_up_no_other():
    waiting = sfp.classify(6, columns="primitive_relations")
    next(waiting)
    (unread,) = [call.replies for call in sfp._server._server.calls.values()]
    eventually(lambda: unread.qsize() >= 8)
    assert sfp.count(5) == 866
    assert unread.qsize() == 8
    sfp.close()
    assert jvms() == []
    with pytest.raises(sfp.SfpError, match="closed"):
        list(waiting)


def test_the_death_of_the_jvm_is_an_error_and_never_a_short_list():
    polytopes = sfp.classify(9)
    next(polytopes)
    os.kill(*jvms(), signal.SIGKILL)
    with pytest.raises(sfp.SfpError, match="Java ended with status -9"):
        list(polytopes)
    assert sfp.count(2) == 5


@pytest.mark.parametrize(
    "work", ["sfp.count(10)", "sfp.table(10, 'degree')", "[0 for p in sfp.batches(10)]"]
)
def test_ctrl_c_leaves_no_jvm_even_while_its_traceback_is_kept(work):
    code = f"""
try:
    {work}
except KeyboardInterrupt as kept:
    print("interrupted")
    input()
    print(sfp.count(2))
"""
    with script(code) as python:
        eventually(lambda: any(map(workers, jvms(python.pid))))
        os.killpg(python.pid, signal.SIGINT)
        assert python.stdout.readline() == "interrupted\n"
        assert jvms(python.pid) == []
        assert python.communicate("\n")[0] == "5\n" and python.returncode == 0


def test_ctrl_c_in_a_comprehension_at_the_prompt_leaves_no_jvm():
    code = """
import time
kept = sfp.classify(9)
[(print("looping"), time.sleep(60)) for p in kept]
"""
    with script(code, "-i") as python:
        assert python.stdout.readline() == "looping\n"
        (jvm,) = jvms(python.pid)
        os.killpg(python.pid, signal.SIGINT)
        eventually(lambda: state(jvm) is None)
        typed = "print(len(list(kept)))\nprint(sys.last_value, sfp.count(5))\n"
        printed = python.communicate(typed)[0]
        assert printed == "this list was stopped by Ctrl-C; begin it again 866\n"


def test_a_killed_python_leaves_no_jvm_even_while_its_fork_lives():
    code = """
sfp.get(1)
if os.fork() == 0:
    sys.stdin.read()
    os._exit(0)
print("forked")
sfp.count(10)
"""
    with script(code) as python:
        assert python.stdout.readline() == "forked\n"
        eventually(lambda: any(map(workers, jvms(python.pid))))
        (jvm,) = jvms(python.pid)
        python.kill()
        eventually(lambda: state(jvm) is None)


def degree(p):
    return p.degree


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_multiprocessing_beside_a_list_under_way(method):
    polytopes = sfp.classify(2)
    first = next(polytopes)
    with multiprocessing.get_context(method).Pool(2) as pool:
        assert pool.map(degree, [first, *polytopes]) == [7, 6, 8, 8, 9]
        with pytest.raises(sfp.SfpError, match="no GRDB ID"):
            pool.apply(sfp.get, [0])
        theirs = [j for w in multiprocessing.active_children() for j in jvms(w.pid)]
    assert theirs
    eventually(lambda: not any(map(state, theirs)))
    assert first.degree == 7


def test_progress_is_shown_only_when_wanted(monkeypatch, capsys):
    monkeypatch.setattr(sfp._progress, "DELAY_SECONDS", 0)
    sfp.count(4)
    assert capsys.readouterr().err == ""
    sfp.count(4, progress=True)
    assert "% |" in capsys.readouterr().err
