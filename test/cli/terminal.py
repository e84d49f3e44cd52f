"""Runs a command on a pseudo-terminal: terminal.py ANSWERS COMMAND...

ANSWERS is a JSON list, and each is typed once another prompt has appeared.
Prints, as JSON, what the screen showed, the exit status and whether echo is on again.
"""
import fcntl
import json
import os
import select
import subprocess
import sys
import termios

answers = json.loads(sys.argv[1])
master, slave = os.openpty()
child = subprocess.Popen(
    sys.argv[2:],
    stdout=slave,
    stderr=slave,
    start_new_session=True,
    preexec_fn=lambda: fcntl.ioctl(slave, termios.TIOCSCTTY, 0),
)

screen = b""
typed = 0
while True:
    has_ended = child.poll() is not None
    if select.select([master], [], [], 0.05)[0]:
        screen += os.read(master, 4096)
    elif has_ended:
        break
    if typed < min(len(answers), screen.count(b"Enter ")) and screen.endswith(b":"):
        os.write(master, answers[typed].encode())
        typed += 1

echoes = bool(termios.tcgetattr(slave)[3] & termios.ECHO)
print(json.dumps({"screen": screen.decode().replace("\r\n", "\n"), "status": child.returncode, "echoes": echoes}))
