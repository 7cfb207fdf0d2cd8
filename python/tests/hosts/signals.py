import os
import signal
import subprocess
import time

from scenario import check_answers, main


def sigurg_handler_stays():
    caught = []
    signal.signal(signal.SIGURG, lambda *_: caught.append(True))
    check_answers()
    for send in (signal.raise_signal, lambda number: os.kill(os.getpid(), number)):
        caught.clear()
        send(signal.SIGURG)
        deadline = time.monotonic() + 20  # Another thread may take the signal, a little later.
        while not caught:
            assert time.monotonic() < deadline
            time.sleep(0.001)


def sigpipe_stays(action):
    signal.signal(signal.SIGPIPE, getattr(signal, action))
    check_answers()
    command = ["sh", "-c", "kill -PIPE $$"]
    child = subprocess.run(command, restore_signals=False)
    assert child.returncode == (0 if action == "SIG_IGN" else -signal.SIGPIPE)


if __name__ == "__main__":
    main()
