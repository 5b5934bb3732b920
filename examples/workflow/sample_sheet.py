"""Reads the sample sheet as a text editor or a spreadsheet saved it."""

import codecs
import csv
import os
import re
import unicodedata
from dataclasses import dataclass, field
from pathlib import Path

COLUMNS = ("sample", "role", "file")
READ_ROLES = ("reads", "maternal", "paternal")
ROLES = READ_ROLES + ("assembly",)
READ_FILE_NAME = re.compile(
    r"[^.].*\.(fa|fas|fna|fasta|fq|fastq|sam|bam|cram)(\.(gz|bgz|bz2|xz|zst))?", re.IGNORECASE
)
# A sample's name is a folder's, and Snakemake puts those into its job scripts unescaped.
SAMPLE_NAME = re.compile(r"\w[\w .+-]{0,99}")
WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


class SheetError(Exception):
    """A fault of the sheet, worded for the user."""

    def __init__(self, place, problem, remedy):
        super().__init__(f"{place}: {problem}; {remedy}")


@dataclass
class Sample:
    """The absolute paths of one individual's files by role, and a label or "" for each assembly."""

    files: dict = field(default_factory=lambda: {role: [] for role in ROLES})
    labels: list = field(default_factory=list)


def read_samples(sheet):
    """Returns each sample by its name, once every row and path has been checked."""
    samples = {}
    for place, row in _rows(sheet):
        name, role = _plain(row["sample"]), row["role"].lower()
        if not SAMPLE_NAME.fullmatch(name):
            raise SheetError(
                place,
                f"'{name}' cannot be a sample's name",
                "start with a letter or digit, and go on with those, blanks and . _ + -",
            )
        if role not in ROLES:
            raise SheetError(place, f"'{row['role']}' is not a role", "use " + ", ".join(ROLES))
        sample = samples.setdefault(name, Sample())
        for file in _files(row["file"], role, Path(sheet).parent, place):
            if any(file.samefile(other) for files in sample.files.values() for other in files):
                raise SheetError(place, f"{name} already has {file}", "list each file once")
            sample.files[role].append(file)
        if role == "assembly":
            sample.labels.append(_plain(row.get("label", "")))
    if not samples:
        raise SheetError(sheet, "it lists no file", "add a row for each read file and assembly")
    for name, sample in samples.items():
        _check_complete(sample, f"{sheet}, sample {name}")
    return samples


def _plain(name):
    """Names that look alike are alike, whichever accents and blanks an editor chose."""
    return unicodedata.normalize("NFC", name).replace("\N{NO-BREAK SPACE}", " ")


def _check_complete(sample, place):
    for role in ("reads", "assembly"):
        if not sample.files[role]:
            raise SheetError(place, f"no row has the role '{role}'", "add one")
    if bool(sample.files["maternal"]) != bool(sample.files["paternal"]):
        raise SheetError(place, "only one parent has reads", "list both parents, or neither")
    if any(sample.labels) and not all(sample.labels):
        raise SheetError(place, "only some assemblies have a label", "label all, or none")


def _files(text, role, base, place):
    # Not resolve(): a link's own name is the assembly's name in the results.
    path = (base / os.path.expanduser(text)).absolute()
    try:
        os.fsencode(path)
    except UnicodeEncodeError:
        raise SheetError(place, "this locale cannot spell its path", "set LC_ALL=C.UTF-8") from None
    if not os.path.lexists(path) and os.path.lexists(_plain(str(path))):
        path = Path(_plain(str(path)))
    if not os.access(path, os.R_OK):
        raise SheetError(
            place,
            f"{path} does not exist or cannot be read",
            "give an absolute path, or one relative to the sheet",
        )
    if path.is_file():
        return [path]
    if not path.is_dir() or role == "assembly":
        raise SheetError(place, f"{path} is not a regular file", "give a sequence file")
    inside = sorted(file for file in path.iterdir() if READ_FILE_NAME.fullmatch(file.name))
    if not inside:
        raise SheetError(place, f"nothing in {path} is named like a read file", "list the files")
    return [found for file in inside for found in _files(file, role, base, place)]


def _rows(sheet):
    """Yields each row's place and its cells by column."""
    header = None
    for number, line in enumerate(re.split(r"\r\n|\r|\n", _text(sheet)), start=1):
        place = f"{sheet}, line {number}"
        if re.fullmatch(r'[\s,;"]*|\s*"?#.*|sep=.', line):
            continue
        if header is None:
            delimiter, header = _header(line, place)
            continue
        cells = _cells(line, delimiter)
        if any(cell and not name for name, cell in zip(header + [""] * len(cells), cells)):
            raise SheetError(
                place,
                "it has more cells than the header",
                f"put double quotes around a path that contains {delimiter!r}",
            )
        row = dict(zip(header, cells))
        for column in COLUMNS:
            if not row.get(column):
                raise SheetError(
                    place, f"it has no {column}", f"separate cells by {delimiter!r}, as in the header"
                )
        yield place, row


def _header(line, place):
    for delimiter in "\t,; ":
        names = [name.lower() for name in _cells(line, delimiter)]
        if all(names.count(column) == 1 for column in COLUMNS):
            return delimiter, names
    raise SheetError(
        place,
        "this is not the header",
        "start with a line that names the columns sample, role and file, once each",
    )


def _cells(line, delimiter):
    reader = csv.reader([line.rstrip()], delimiter=delimiter, skipinitialspace=True)
    return [cell.strip() for cell in next(reader)]


def _text(sheet):
    try:
        data = Path(sheet).read_bytes()
    except OSError as error:
        raise SheetError(sheet, error.strerror, "set 'samples' to the sample sheet") from None
    if data.startswith(WORKBOOK_STARTS):
        raise SheetError(sheet, "this is a workbook", "save it as CSV or tab-separated text")
    utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    if b"\0" in data and not utf16:
        raise SheetError(
            sheet, "it is UTF-16 without a byte-order mark, or not text", "save it as UTF-8"
        )
    try:
        return data.decode("utf-16" if utf16 else "utf-8-sig")
    except UnicodeDecodeError:
        problem = "it is damaged" if utf16 else "it is in a legacy code page, such as Windows-1252"
        raise SheetError(sheet, problem, 'save it as UTF-8 (Excel\'s "CSV UTF-8")') from None
