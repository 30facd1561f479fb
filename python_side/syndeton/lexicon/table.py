"""A sorted text table, searched in place, so that opening it costs next to nothing."""

import mmap
from bisect import bisect_right
from pathlib import Path

_BLOCK = 2048


class Table:
    """Lines of `key<TAB>value` in byte order, after at least one line of `#` comment."""

    def __init__(self, path: Path) -> None:
        with path.open("rb") as file:
            self._data = data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        self._keys: list[bytes] = []
        self._starts: list[int] = []
        start = data.find(b"\n")
        while data[start + 1 : start + 3] == b"# ":
            start = data.find(b"\n", start + 1)
        while 0 <= start < len(data) - 1:
            self._keys.append(data[start + 1 : data.find(b"\t", start)])
            self._starts.append(start)
            start = data.find(b"\n", start + _BLOCK)
        self._starts.append(len(data))

    def get(self, key: str) -> str:
        """The key's value, or "" if it has none."""
        wanted = key.encode(errors="replace")
        block = bisect_right(self._keys, wanted)
        if not block or b"\t" in wanted:
            return ""
        found = self._data.find(b"\n%b\t" % wanted, self._starts[block - 1], self._starts[block])
        if found < 0:
            return ""
        start = found + len(wanted) + 2
        return self._data[start : self._data.find(b"\n", start)].decode().rstrip("\r")
