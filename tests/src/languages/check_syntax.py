"""Reads a source as strictly as running it would. py_compile lets bad bytes pass in comments."""

import sys
import tokenize

sys.tracebacklimit = 0
with tokenize.open(sys.argv[1]) as source:
    compile(source.read(), sys.argv[1], "exec")
