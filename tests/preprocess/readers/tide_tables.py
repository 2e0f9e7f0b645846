"""A made-up tide, and the three forms of its table."""

import datetime
import json
from itertools import groupby

MONTHS = {1: "Janeiro", 2: "Fevereiro", 3: "Março", 4: "Abril"}
WEEKDAYS = ("SEG", "TER", "QUA", "QUI", "SEX", "SÁB", "DOM")
HEAD = [
    "PORTO DE TESTE (ESTADO DE SERGIPE) - 2031",
    "Latitude 10° 50'.6 S Longitude 36° 55'.1 W Fuso UTC -03.0 horas",
]


def events(days=59, start=datetime.datetime(2031, 1, 1, 2, 0)):
    """High at 2.0 m and low at 0.2 m in turn, 372 minutes apart. The first low water is at 08:12."""
    times = (start + datetime.timedelta(minutes=372 * index) for index in range(4 * days))
    return [
        (time, 0.2 if index % 2 else 2.0)
        for index, time in enumerate(times)
        if (time.date() - start.date()).days < days
    ]


def by_date(rows):
    return [(date, list(own)) for date, own in groupby(rows, lambda row: row[0].date())]


def as_csv(rows):
    lines = (f"{time:%d/%m/%Y;%H:%M};{height:.2f}".replace(".", ",") for time, height in rows)
    return "\n".join(["DATA;HORA;ALTURA", *lines]) + "\n"


def as_json(rows, **more):
    days = [
        {
            "data": f"{date}",
            "eventos": [{"hora": f"{time:%H:%M}", "altura_m": height} for time, height in own],
        }
        for date, own in by_date(rows)
    ]
    return json.dumps({"tabua": {"dias": days}, **more})


def navy_lines(rows, head=HEAD):
    """As the Navy stores a page: each month's first and second half alternate, day by day."""
    lines = list(head)
    for month, days in groupby(by_date(rows), lambda day: day[0].month):
        lines += [MONTHS[month], "HORA  ALT(m) HORA  ALT(m)"]
        for date, own in sorted(days, key=lambda day: (day[0].day - 1) % 16):
            lines += [f"{date:%d}", WEEKDAYS[date.weekday()], *(f"{t:%H%M}    {h:.2f}" for t, h in own)]
    return lines


def pdf(*pages):
    """Each page is a list of lines of text."""
    font = b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>"
    kids = b" ".join(b"%d 0 R" % (4 + 2 * index) for index in range(len(pages)))
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[%s]/Count %d>>" % (kids, len(pages)),
        font,
    ]
    for lines in pages:
        shown = b"".join(b"<%s> Tj 0 -12 Td " % line.encode("cp1252").hex().encode() for line in lines)
        stream = b"BT /F 9 Tf 20 800 Td " + shown + b"ET"
        page = b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]"
        page += b"/Resources<</Font<</F 3 0 R>>>>/Contents %d 0 R>>"
        objects += [page % (len(objects) + 2), b"<</Length %d>>stream\n%s\nendstream" % (len(stream), stream)]
    content, table = b"%PDF-1.4\n", b"0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(content)
        content += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    size = len(objects) + 1
    end = b"trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (size, len(content))
    return content + b"xref\n0 %d\n" % size + table + end
