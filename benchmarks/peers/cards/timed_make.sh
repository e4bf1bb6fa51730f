#!/bin/bash
# Stands in for make, and records the CPU time of compilation so that it can be left out.
PATH=${PATH#*:}
make "$@"
status=$?
times >>"$COMPILATION_TIMES"
exit $status
