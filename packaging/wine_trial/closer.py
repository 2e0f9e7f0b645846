"""Runs under Wine. Starts a command and, on Enter, does to it what Windows does when its console is closed.

Wine never sends that event. Windows runs the program's handlers on a new thread, and ends the program as
soon as they return, or after five seconds.
"""

import subprocess
import sys

_CTRL_CLOSE_EVENT = 2
_GRACE_MILLISECONDS = 5000

if sys.platform == "win32":
    import _winapi
    import ctypes

    child = subprocess.Popen(sys.argv[1:], stdin=subprocess.PIPE)
    input()
    process = ctypes.c_void_p(_winapi.OpenProcess(_winapi.PROCESS_ALL_ACCESS, False, child.pid))
    handlers, event = ctypes.windll.kernelbase.CtrlRoutine, ctypes.c_void_p(_CTRL_CLOSE_EVENT)
    thread = ctypes.windll.kernel32.CreateRemoteThread(process, None, None, handlers, event, 0, None)
    _winapi.WaitForSingleObject(thread, _GRACE_MILLISECONDS)
    child.kill()
    child.wait()
