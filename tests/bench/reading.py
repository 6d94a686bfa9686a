"""Times reading generated CSV and xlsx files, beside R's data.table::fread and readxl."""

import random
import zipfile
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path

from measure import covaria, print_row, r_numbers, scratch

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def readings(rows: int, columns: int) -> Iterator[list[str]]:
    """Sensors of different sizes and precisions, with 1% of gaps."""
    draw = random.Random(1)
    sensors = [(10 ** draw.uniform(0, 3), draw.randint(2, 5)) for _ in range(columns)]
    for _ in range(rows):
        yield ["" if draw.random() < 0.01 else f"{draw.gauss(size, size / 5):.{digits}f}" for size, digits in sensors]


def csv_file(rows: int, columns: int = 100) -> Path:
    path = scratch(f"plant_{rows}x{columns}.csv")
    if not path.exists():
        with path.open("w") as file:
            print("time", *(f"tag{j}" for j in range(1, columns)), sep=",", file=file)
            for row, cells in enumerate(readings(rows, columns - 1)):
                print(datetime(2024, 1, 1) + timedelta(minutes=row), *cells, sep=",", file=file)
    return path


def letters(column: int) -> str:
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def links(kind: str, target: str) -> str:
    return (
        '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
        f'<Relationship Id="r1" Type="{LINKS}/{kind}" Target="{target}"/></Relationships>'
    )


def xlsx_file(rows: int, columns: int = 200) -> Path:
    path = scratch(f"plant_{rows}x{columns}.xlsx")
    if not path.exists():
        names = [letters(j) for j in range(columns)]
        lines = ["".join(f'<c r="{name}1" t="inlineStr"><is><t>tag{name}</t></is></c>' for name in names)]
        for row, cells in enumerate(readings(rows, columns), 2):
            lines.append("".join(f'<c r="{name}{row}"><v>{cell}</v></c>' for name, cell in zip(names, cells) if cell))
        data = "".join(f'<row r="{row}">{line}</row>' for row, line in enumerate(lines, 1))
        sheets = '<sheets><sheet name="Data" sheetId="1" r:id="r1"/></sheets>'
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("_rels/.rels", links("officeDocument", "xl/workbook.xml"))
            archive.writestr("xl/_rels/workbook.xml.rels", links("worksheet", "worksheets/sheet1.xml"))
            archive.writestr("xl/workbook.xml", f'<workbook xmlns="{MAIN}" xmlns:r="{LINKS}">{sheets}</workbook>')
            archive.writestr("xl/worksheets/sheet1.xml", f'<worksheet xmlns="{MAIN}"><sheetData>{data}</sheetData></worksheet>')
    return path


def report(path: Path, threads: int, peer: str) -> None:
    run = covaria("inspect", path, "--threads", threads)
    package = peer.partition("::")[0]
    (peer_seconds,) = r_numbers(f"loadNamespace('{package}'); f <- '{path}'; cat(median(replicate(5, timed({peer}))))")
    table = run.result["rows"] * len(run.result["columns"]) * 8 / 1e6
    size = path.stat().st_size / 1e6
    print_row(path.name, size, threads, run.read_seconds, package, peer_seconds, run.megabytes, run.megabytes / table)


def main() -> None:
    print_row("File", "MB", "Threads", "Covaria s", "Peer", "Peer s", "Peak MB", "Peak / table")
    for rows, threads in ((13_500, 2), (135_000, 1), (135_000, 2)):
        report(csv_file(rows), threads, f"data.table::fread(f, nThread={threads})")
    for rows in (2_000, 20_000):
        report(xlsx_file(rows), 2, "readxl::read_excel(f, progress=FALSE)")


if __name__ == "__main__":
    main()
