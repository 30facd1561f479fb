"""Bytes to text, a chunk at a time: byte-order marks, encodings, binary files and line ends."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from pathlib import Path

from syndeton.errors import InputError, UsageError

CHUNK_BYTES = 1 << 16

BAD_BYTES = "bad_bytes"
GUESSED_ENCODING = "guessed_encoding"

Report = Callable[[str, str], None]
"""Takes one of those two kinds of trouble, which a run can survive, and a message."""

# UTF-32 comes first: its little-endian mark starts with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_SIGNATURES = {
    b"%PDF-": "a PDF file; extract its text first",
    b"PK\x03\x04": "a zip archive or an Office file; save it as text or CSV",
    b"\xd0\xcf\x11\xe0": "an Office file; save it as text or CSV",
    b"{\\rtf": "an RTF file; save it as plain text",
    b"\x1f\x8b": "compressed; pipe it through `gzip -dc`",
    b"\xfd7zXZ": "compressed; pipe it through `xz -dc`",
    b"\x28\xb5\x2f\xfd": "compressed; pipe it through `zstd -dc`",
}
# Quotes, dashes, the ellipsis, the bullet and the no-break space: alike in Windows-1250 to 1258.
_WINDOWS_PUNCTUATION = {
    0xDC00 + byte: bytes([byte]).decode("cp1252") for byte in (0x85, *range(0x91, 0x98), 0xA0)
}
_CONTROL_BYTES = re.compile(rb"[\x00-\x08\x0e-\x1a\x1c-\x1f\x7f]")
_UNDECODED = re.compile("[\ud800-\udfff]")
_LINE_END = re.compile(r"\r\n|\r|\n")


def _keep_undecoded(error: UnicodeError) -> tuple[str, int]:
    """Like `surrogateescape`, which refuses the bytes below 0x80 that UTF-16 can trip on."""
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return "".join(chr(0xDC00 + byte) for byte in error.object[error.start : error.end]), error.end


codecs.register_error("syndeton.keep", _keep_undecoded)


def check_encoding(name: str) -> None:
    try:
        b"\0\0\0\0".decode(name, "syndeton.keep")
    except (LookupError, ValueError) as error:
        raise UsageError(f"unknown encoding {name!r}: try utf-8, utf-16 or cp1252") from error


def read_bytes(file: Path | int, name: str) -> Iterator[bytes]:
    """Yield what a file or descriptor has ready, without waiting for a full chunk."""
    try:
        with open(file, "rb", buffering=0, closefd=isinstance(file, Path)) as stream:
            while chunk := stream.read(CHUNK_BYTES):
                yield chunk
    except OSError as error:
        raise InputError(f"{name}: {error.strerror}") from error


def decode(
    chunks: Iterable[bytes],
    name: str,
    encoding: str | None = None,
    report: Report | None = None,
    *,
    by_record: bool = False,
) -> Iterator[str]:
    """Decode a stream. A byte-order mark outranks `encoding`, and is no part of the text.

    Without `report`, a byte that cannot be decoded is an error. With it, such bytes become U+FFFD
    for as long as they look like damage, and not like the wrong encoding.
    """
    if encoding is not None:
        check_encoding(encoding)
    rest = iter(chunks)
    head = b""
    for chunk in rest:
        head += chunk
        # A short line that was typed must not wait for more.
        if len(head) >= 16 or (head.endswith(b"\n") and b"\0" not in head):
            break
    mark = next((mark for mark in _MARKS if head.startswith(mark)), b"")
    codec = _MARKS[mark] if mark else _choose_codec(head, name, encoding)
    decoder = codecs.getincrementaldecoder(codec)("syndeton.keep")
    may_guess = codec == "utf-8" and not (mark or encoding)
    damage = _Damage(name, codec, report, int(by_record or bool(mark)), may_guess)
    for chunk in chain([head[len(mark) :]], rest):
        yield damage.mend(decoder.decode(chunk))
    yield damage.mend(decoder.decode(b"", final=True))


def split_lines(chunks: Iterable[str]) -> Iterator[str]:
    r"""Yield lines with their ends. Only \n, \r\n and \r end a line, unlike `str.splitlines`."""
    pending: list[str] = []
    held = ""
    for chunk in chunks:
        text = held + chunk
        # The other half of a \r\n may be in the next chunk.
        text, held = (text[:-1], "\r") if text.endswith("\r") else (text, "")
        start = 0
        for end in _LINE_END.finditer(text):
            yield "".join(pending) + text[start : end.end()]
            pending, start = [], end.end()
        pending.append(text[start:])
    if last := "".join(pending) + held:
        yield last


def read_lines(path: Path, encoding: str | None = None) -> list[str]:
    """Read a small file, such as a case file or a list of terms, without its line ends."""
    chunks = decode(read_bytes(path, str(path)), str(path), encoding)
    return [line.rstrip("\r\n") for line in split_lines(chunks)]


def without_surrogates(text: str) -> str:
    return _UNDECODED.sub("\ufffd", text)


def _choose_codec(head: bytes, name: str, encoding: str | None) -> str:
    for signature, what in _SIGNATURES.items():
        if head.startswith(signature):
            raise InputError(f"{name}: not plain text: it is {what}")
    wide = _unmarked_wide_codec(head)
    named = codecs.lookup(encoding).name if encoding else ""
    if named in ("utf-16", "utf-32"):
        return named + (wide or "-le")[-3:]
    if named.startswith(("utf-16", "utf-32")):
        return named
    if wide and not named:
        return wide
    if _is_binary(head):
        raise InputError(f"{name}: not plain text: it is a binary file")
    return named or "utf-8"


def _unmarked_wide_codec(head: bytes) -> str | None:
    """Latin script in UTF-16 or UTF-32 has zeros in every character's high bytes."""
    if len(head) < 8:
        return None
    zeros = [head[i::4].count(0) / max(1, len(head[i::4])) for i in range(4)]
    pattern = "".join("0" if share > 0.6 else "x" if share < 0.2 else "?" for share in zeros)
    known = {"x0x0": "utf-16-le", "0x0x": "utf-16-be", "x000": "utf-32-le", "000x": "utf-32-be"}
    codec = known.get(pattern)
    if codec and not _is_binary(head.decode(codec, "ignore").encode()):
        return codec
    return None


def _is_binary(head: bytes) -> bool:
    """A stray control character, even a NUL, does not make text binary."""
    controls = len(_CONTROL_BYTES.findall(head))
    undecodable = head.decode("utf-8", "replace").count("\ufffd") > 1
    return controls > 2 and controls > len(head) * (0.03 if undecodable else 0.15)


class _Damage:
    """Tells a few bad bytes from the wrong encoding.

    Each line whose non-ASCII text decodes well speaks for the encoding, and pays for one that
    does not. The verdict therefore never depends on what has yet to arrive.
    """

    def __init__(
        self, name: str, codec: str, report: Report | None, allowance: int, may_guess: bool
    ) -> None:
        self._name, self._codec, self._report, self._allowance = name, codec, report, allowance
        self._may_guess = may_guess
        self._has_guessed = False
        self._line = 1
        self._reported_line = 0
        self._ended_in_return = False

    def mend(self, text: str) -> str:
        if self._ended_in_return and text.startswith("\n"):
            self._line -= 1
        if text:
            self._ended_in_return = text.endswith("\r")
        if text.isascii():
            self._line += text.count("\n") + text.count("\r") - text.count("\r\n")
            return text
        return "".join(map(self._mend_line, split_lines([text])))

    def _mend_line(self, line: str) -> str:
        if not (bad := _UNDECODED.search(line)):
            self._allowance += not line.isascii()
        elif self._may_guess and not _UNDECODED.search(line.translate(_WINDOWS_PUNCTUATION)):
            line = line.translate(_WINDOWS_PUNCTUATION)
            self._admit_guess()
        elif self._line != self._reported_line:
            self._complain(ord(bad[0]) & 0xFF)
        self._line += line.endswith(("\r", "\n"))
        return without_surrogates(line)

    def _admit_guess(self) -> None:
        if self._report and not self._has_guessed:
            cause = "not UTF-8; read as Windows quotes and dashes, unless you give --encoding"
            self._report(GUESSED_ENCODING, f"{self._name}:{self._line}: {cause}")
        self._has_guessed = True

    def _complain(self, byte: int) -> None:
        message = (
            f"{self._name}:{self._line}: byte 0x{byte:02X} is not {self._codec.upper()}; name the "
            "encoding with --encoding (Western Windows text is cp1252), or save the file as UTF-8"
        )
        if self._report is None or self._allowance < 1:
            raise InputError(message)
        self._allowance -= 1
        self._reported_line = self._line
        self._report(BAD_BYTES, message)
