"""Plays an installed copy from outside the checkout: python tests/installed.py PATH/TO/rucc-tui"""

import json
import os
import subprocess
import sys
import tempfile

import pexpect


def check(command):
    def output(line, typed=""):
        return subprocess.run(
            [command, *line.split()], input=typed, stdout=subprocess.PIPE, text=True, check=True
        ).stdout

    assert json.loads(output("play the-first-fib --json", "<3\n1,3\n" * 3).splitlines()[-1])["event"] == "end"
    assert json.loads(output("bounds rucc -n 6 -k 3 -l 1 --json"))["exact"] == 14
    for board, value in (("-n 7 -k 4 -l 1", 22), ("-n 15 -k 2 -l 2", 25)):  # a tree and a plan of the book
        played = output(f"simulate rucc {board} --questioner coach --responder ruthless --json")
        assert json.loads(played)["questions"] == [value]
    assert "Theorem 1" in output("learn theorem-1")
    app = pexpect.spawn(command, ["play", "odd-socks"], dimensions=(24, 80), encoding="utf-8", timeout=60)
    app.expect_exact("Same colour?")
    app.send("acadab")
    app.expect_exact("★ ★ ★")
    app.sendintr()
    app.expect(pexpect.EOF)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(RUCC_TUI_HOME=home, TERM="xterm-256color", LC_ALL="C.UTF-8")
        check(sys.argv[1])
    print("The installed copy plays.")
