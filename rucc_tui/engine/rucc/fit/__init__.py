"""The partition that fits a log of answers best, for logs too large for the exact solver.

A partition's cost is the number of answers that contradict it, and the fit is the cheapest one found so far. `local.py`
looks for cheaper ones, `packing.py` proves that none can be much cheaper, and `blocks.py` shrinks the log until the
exact solver can close the gap. `search.py` runs the three, for the command in docs/scripting/check.md.
"""
