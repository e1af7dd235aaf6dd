"""Write today's public surface over the records of the last release: `make record-release`."""

import surface
from manual import office_folder


def record(tmp_path):
    facts = {name: list_facts() for name, list_facts in surface.FACTS.items()}
    facts["fields.txt"] = surface.field_facts(office_folder(tmp_path))
    for name, lines in facts.items():
        text = "".join(f"{line}\n" for line in dict.fromkeys(lines))
        (surface.FOLDER / name).write_text(text, "utf-8")
