"""Runs the tutorial notebook, and compares what each cell gives with what the notebook shows. It needs no Jupyter."""

from __future__ import annotations

import ast
import contextlib
import io
import json
import unittest
from pathlib import Path
from typing import Any


def run(source: str, names: dict[str, Any]) -> tuple[str, str | None]:
    """What a cell prints, and the LaTeX of its last line if that has a value."""
    code = ast.parse(source)
    last = code.body[-1]
    if isinstance(last, ast.Expr):
        code.body.pop()
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        exec(compile(code, "cell", "exec"), names)
        value = eval(ast.unparse(last), names) if isinstance(last, ast.Expr) else None
    return printed.getvalue(), None if value is None else value._repr_latex_()


def shown(outputs: list[dict[str, Any]]) -> tuple[str, str | None]:
    printed = "".join(line for output in outputs for line in output.get("text", []))
    values = ("".join(output["data"]["text/latex"]) for output in outputs if "data" in output)
    return printed, next(values, None)


class Tutorial(unittest.TestCase):
    def test_each_cell_gives_what_it_shows(self) -> None:
        notebook = json.loads(Path(__file__).with_name("tutorial.ipynb").read_text("utf-8"))
        cells = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
        self.assertGreater(len(cells), 0)
        names: dict[str, Any] = {}
        for cell in cells:
            source = "".join(cell["source"])
            self.assertEqual(run(source, names), shown(cell["outputs"]), source)


if __name__ == "__main__":
    unittest.main()
