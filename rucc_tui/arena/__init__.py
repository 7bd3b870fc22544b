"""Judges a student's algorithm against every liar. It is the only package that runs code which is not ours.

`judge` starts a process for `worker`. There, `search` chooses the answers and `entrant` calls the student's function.
"""
