"""The worker's life: no process is left, and no answer goes to the wrong call. Needs Linux."""

import concurrent.futures
import multiprocessing
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
from pathlib import Path
from typing import Any

import numpy as np

import hybrid_precoder as hp

# It takes minutes.
LONG: dict[str, Any] = {"array": "ula:256", "sector": (-60, 60), "effort": 50}


def workers(parent: int) -> list[int]:
    tasks = Path(f"/proc/{parent}/task").glob("*/children")
    children = [int(pid) for task in tasks for pid in task.read_text().split()]
    return [pid for pid in children if b"\0worker\0" in command_of(pid)]


def command_of(pid: int) -> bytes:
    """Empty for a process that has ended."""
    try:
        return Path(f"/proc/{pid}/cmdline").read_bytes()
    except OSError:
        return b""


def ends(pid: int) -> bool:
    deadline = time.monotonic() + 30
    while command_of(pid) and time.monotonic() < deadline:
        time.sleep(0.02)
    return not command_of(pid)


def echoed(degrees: float) -> float:
    """An angle that has been through the worker."""
    response = hp.response(degrees, array="ula:2", convention="physical")
    return float(np.degrees(np.arcsin(np.angle(response[1] / response[0]) / np.pi)))


def in_a_child(degrees: float) -> tuple[float, list[int]]:
    return echoed(degrees), workers(os.getpid())


class WorkerTest(unittest.TestCase):
    def setUp(self) -> None:
        self.assertAlmostEqual(echoed(1), 1)

    def test_calls_share_a_process(self) -> None:
        before = workers(os.getpid())
        self.assertAlmostEqual(echoed(2), 2)
        self.assertEqual(workers(os.getpid()), before)
        self.assertTrue(before)

    def test_a_killed_worker_is_started_again(self) -> None:
        for sent in (signal.SIGKILL, signal.SIGTERM):
            killed = workers(os.getpid())
            for pid in killed:
                os.kill(pid, sent)
            # Java takes a moment to obey SIGTERM, and may still answer this call.
            self.assertAlmostEqual(echoed(sent.value), sent.value)
            self.assertTrue(killed and all(map(ends, killed)))
            self.assertAlmostEqual(echoed(-sent.value), -sent.value)

    def test_a_job_whose_workers_all_die_fails_alone(self) -> None:
        done = threading.Event()

        def kill() -> None:
            while not done.wait(0.5):
                for pid in workers(os.getpid()):
                    os.kill(pid, signal.SIGKILL)

        killer = threading.Thread(target=kill)
        killer.start()
        try:
            with self.assertRaisesRegex(hp.NoResultError, "before it answered"):
                hp.design(**LONG)
        finally:
            done.set()
            killer.join()
        self.assertAlmostEqual(echoed(3), 3)

    def test_ctrl_c_stops_a_design_and_leaves_the_package_usable(self) -> None:
        before = workers(os.getpid())
        threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
        with self.assertRaises(KeyboardInterrupt):
            hp.design(**LONG)
        self.assertEqual(len(workers(os.getpid())), len(before) - 1)
        self.assertAlmostEqual(echoed(4), 4)

    def test_threads_get_their_own_answers(self) -> None:
        angles = np.linspace(-80, 80, 200)
        with concurrent.futures.ThreadPoolExecutor(8) as pool:
            np.testing.assert_allclose(list(pool.map(echoed, angles)), angles)
        self.assertLessEqual(len(workers(os.getpid())), max(2, os.cpu_count() or 1))

    def test_forked_children_have_workers_that_end_with_them(self) -> None:
        ours = set(workers(os.getpid()))
        angles = np.linspace(-80, 80, 40)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            waiting = pool.map_async(in_a_child, angles, chunksize=1)
            np.testing.assert_allclose([echoed(own) for own in angles / 2], angles / 2)
            answers = waiting.get(120)
        np.testing.assert_allclose([angle for angle, _ in answers], angles)
        theirs = {pid for _, pids in answers for pid in pids}
        self.assertTrue(theirs and not theirs & ours and all(map(ends, theirs)))
        self.assertEqual(set(workers(os.getpid())), ours)

    def test_a_busy_worker_ends_with_a_killed_python_whose_child_lives(self) -> None:
        script = f"""
import os, sys, hybrid_precoder as hp
hp.response(0)
if os.fork() == 0:
    sys.stdin.read()
    os._exit(0)
print(flush=True)
hp.design(**{LONG})
"""
        with tempfile.TemporaryDirectory() as folder, subprocess.Popen(
            [sys.executable, "-c", script],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={**os.environ, "TMPDIR": folder},
        ) as python:
            assert python.stdout
            python.stdout.readline()
            time.sleep(0.5)
            (pid,) = workers(python.pid)
            python.kill()
            self.assertTrue(ends(pid))
            self.assertEqual(os.listdir(folder), [])

    def test_files_count_from_the_working_directory_and_are_read_anew(self) -> None:
        self.addCleanup(os.chdir, os.getcwd())
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            for spacing in (0.5, 0.4):
                Path("layout.csv").write_text(f"x,y,z\n0,0,0\n0,{spacing},0\n")
                response = hp.response(30, array="layout.csv", convention="physical")
                self.assertAlmostEqual(
                    np.angle(response[1] / response[0]), np.pi * spacing
                )


if __name__ == "__main__":
    unittest.main()
