"""The `ewjets` command, which is the same code as the compiled one."""

import os
import signal
import sys

from ewjets import _core


def main() -> int:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    os.environ.setdefault("EWJETS_PYTHON", sys.executable)  # plots use this environment's matplotlib
    return _core.command_line([os.fsencode(word) for word in sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
