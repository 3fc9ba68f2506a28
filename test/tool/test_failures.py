# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Outputs, signals and limits: whatever goes wrong, the old file stays whole."""

import os
import pty
import resource
import signal
import stat
import subprocess
import time
import unittest
from pathlib import Path

from tool_case import ARBITER, PARITY_ALGORITHMS, TOOL, ToolCase, won_by_even

IS_SANITIZED = b"__asan_init" in Path(TOOL).read_bytes()


def limit(kind, value):
    return lambda: resource.setrlimit(kind, (value, value))


def path_game(size, priority):
    """Each vertex leads to the next, and the last to itself."""
    return "".join(f"{v} {priority(v)} {v % 2} {min(v + 1, size - 1)};\n"
                   for v in range(size)).encode()


class OldFilesCase(ToolCase):
    """Starts with two old outputs."""

    OUTPUTS = ["-o", "old.sol", "--dot", "old.dot"]

    def setUp(self):
        super().setUp()
        self.write("old.sol", b"old")
        self.write("old.dot", b"old")

    def assert_old_files_are_whole(self):
        self.assertEqual({path.name: path.read_bytes() for path in self.folder.iterdir()},
                         {"old.sol": b"old", "old.dot": b"old"})

    def start_waiting_for_input(self, *arguments, **options):
        options.setdefault("stderr", subprocess.PIPE)
        process = subprocess.Popen([TOOL, "solve", "-", *self.OUTPUTS, *arguments], cwd=self.folder,
                                   stdin=subprocess.PIPE, bufsize=0, **options)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process


class Outputs(OldFilesCase):
    def test_a_file_keeps_its_mode_and_links(self):
        (self.folder / "old.sol").chmod(0o640)
        (self.folder / "link").symlink_to("old.sol")
        result = self.run_tool("solve", ARBITER, "-o", "link", "--dot", "new.dot", umask=0o022)
        self.assertEqual(result.stdout, b"")
        self.assertEqual((self.folder / "old.sol").read_bytes(),
                         self.run_tool("solve", ARBITER).stdout)
        modes = {path.name: stat.filemode(path.lstat().st_mode) for path in self.folder.iterdir()}
        self.assertEqual([modes["old.sol"], modes["new.dot"], modes["link"][0], len(modes)],
                         ["-rw-r-----", "-rw-r--r--", "l", 4])

    def test_a_named_pipe_is_written_in_place(self):
        os.mkfifo(self.folder / "pipe")
        reader = os.open(self.folder / "pipe", os.O_RDONLY | os.O_NONBLOCK)
        self.addCleanup(os.close, reader)
        self.run_tool("solve", ARBITER, "-o", "pipe")
        self.assertEqual(os.read(reader, 4096), self.run_tool("solve", ARBITER).stdout)

    def test_bad_input_and_bad_paths(self):
        self.assert_fails(2, "line 1", "solve", "-", *self.OUTPUTS, input=b"0 0 0 1;")
        self.assert_fails(2, "no/x: cannot write", "solve", ARBITER,
                          "-o", "old.sol", "--dot", "no/x")
        self.assert_fails(2, ".: cannot write: Is a directory", "solve", ARBITER, "-o", ".")
        self.assert_fails(2, "would replace this input", "solve", "old.sol", "-o", "./old.sol")
        self.assert_fails(2, "name the same file", "solve", ARBITER, "-o", "new", "--dot", "./new")
        self.assert_old_files_are_whole()

    def test_a_full_disk(self):
        # The solution fits the second limit, but the drawing does not.
        for size, name in [(10, "old.sol"), (200, "old.dot")]:
            self.assert_fails(3, f"{name}: cannot write: File too large", "solve", ARBITER,
                              *self.OUTPUTS, preexec_fn=limit(resource.RLIMIT_FSIZE, size))
            self.assert_old_files_are_whole()

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_full_standard_output(self):
        with open("/dev/full", "wb") as full:
            for arguments in [["solve", ARBITER, "--dot", "old.dot"], ["--help"],
                              ["generate", "sparse-few", 9], ["generate", "sparse-few", 50000]]:
                self.assert_fails(3, "<stdout>: cannot write: No space", *arguments, stdout=full)
        self.assert_old_files_are_whole()

    def test_a_closed_pipe(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        self.run_tool("solve", ARBITER, "--dot", "old.dot", stdout=writer, status=-signal.SIGPIPE)
        self.assert_fails(2, "Broken pipe", "solve", ARBITER, "--dot", "old.dot", stdout=writer,
                          restore_signals=False)
        self.assert_old_files_are_whole()

    def test_closed_standard_streams(self):
        self.run_tool("solve", "-", "-o", "new", input=b"0 0 0 0", preexec_fn=lambda: os.close(2))
        self.assertEqual((self.folder / "new").read_bytes(), b"paritysol 0;\n0 0 0;\n")
        self.assert_fails(2, "<stdout>: cannot write", "solve", ARBITER,
                          preexec_fn=lambda: os.close(1))
        self.assert_fails(2, "<stdin>: cannot read", "solve", "-", preexec_fn=lambda: os.close(0))

    def test_signals(self):
        for number in [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]:
            process = self.start_waiting_for_input(
                preexec_fn=lambda: signal.signal(number, signal.SIG_DFL))
            process.stdin.write(b" " * 200000)  # More than a pipe holds, so the tool has begun.
            self.assertEqual(len(list(self.folder.iterdir())), 4)
            process.send_signal(number)
            self.assertEqual(process.wait(60), -number)
            self.assert_old_files_are_whole()


class Limits(OldFilesCase):
    def test_timeout_on_a_stalled_input(self):
        process = self.start_waiting_for_input("--timeout", "0.05")
        self.assertEqual(process.wait(60), 3)
        self.assertEqual(process.stderr.read(), b"<stdin>: out of time after 0.05 s\n")
        self.assert_old_files_are_whole()

    def test_timeout_on_an_endless_input(self):
        process = self.start_waiting_for_input("--timeout", "0.05")
        with self.assertRaises(BrokenPipeError):
            for _ in range(100000):
                process.stdin.write(b"\n" * 65536)
        self.assertEqual(process.wait(60), 3)
        self.assertIn(b"out of time", process.stderr.read())
        self.assert_old_files_are_whole()

    def test_timeout_inside_a_solver(self):
        game = self.run_tool("generate", "sparse-many", 3000).stdout
        self.assert_fails(3, "out of time after 0.2 s", "solve", "-", *self.OUTPUTS,
                          "--timeout", "0.2", "--algorithm", "progress-measures", input=game)
        self.assert_old_files_are_whole()

    def test_a_timeout_that_is_not_reached_changes_nothing(self):
        for algorithm in PARITY_ALGORITHMS:
            arguments = ["solve", ARBITER, "--algorithm", algorithm]
            self.assertEqual(self.run_tool(*arguments, "--timeout", "1e30").stdout,
                             self.run_tool(*arguments).stdout)

    @unittest.skipIf(IS_SANITIZED, "AddressSanitizer needs its address space")
    def test_out_of_memory(self):
        self.assert_fails(3, "out of memory", "solve", "-", *self.OUTPUTS,
                          input=b"0 0 0 " + b"0," * 20000000 + b"0;",
                          preexec_fn=limit(resource.RLIMIT_AS, 64 << 20))
        self.assert_old_files_are_whole()

    def test_long_paths_and_many_priorities_on_a_small_stack(self):
        for priority in [lambda v: 0, lambda v: v + 1]:
            result = self.run_tool("solve", "-", "--verify", input=path_game(100000, priority),
                                   preexec_fn=limit(resource.RLIMIT_STACK, 1 << 20))
            self.assertEqual(len(won_by_even(result.stdout)), 100000)

    def test_a_terminal_gets_a_progress_line_after_a_second(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        process = self.start_waiting_for_input(stderr=terminal)
        process.stdin.write(b" " * 200000)
        time.sleep(1.05)
        process.communicate(b"0 0 0 0;", timeout=60)
        os.write(terminal, b"$")
        shown = b""
        while not shown.endswith(b"$"):
            shown += os.read(screen, 4096)
        self.assertRegex(shown, rb"\d+ s, 0 MB read.*\r\x1b\[K\$$")
