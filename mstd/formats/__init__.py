"""Reads messages from the files that people have, and writes reports."""

from mstd.formats.messages import Message, Problem, ReadOptions, UnreadableFile
from mstd.formats.reader import read_labelled, read_messages

__all__ = ["Message", "Problem", "ReadOptions", "UnreadableFile", "read_labelled", "read_messages"]
