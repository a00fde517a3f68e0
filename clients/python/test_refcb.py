"""The client against the real tool, which REFCB or the path names."""

from __future__ import annotations

import copy
import doctest
import math
import os
import pickle
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path
from typing import Any
from unittest import mock

import refcb
from refcb import FockSpace, Server

HERE = Path(__file__).parent
LONG = "verify routes -e 2 --level 2 --max-size 30 --threads 1"


def is_running(pid: int) -> bool:
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True, check=False).stdout
    return state.strip()[:1] not in ("", "Z")


class Answers(unittest.TestCase):
    def test_the_examples_in_the_module_and_in_the_manual(self) -> None:
        manual = str(HERE.parent.parent / "docs" / "clients.md")
        for outcome in doctest.testmod(refcb), doctest.testfile(manual, module_relative=False, encoding="utf-8"):
            self.assertEqual(outcome.failed, 0)
            self.assertGreater(outcome.attempted, 0)

    def test_a_label_has_several_spellings(self) -> None:
        space = FockSpace(2)
        labels: list[refcb.LabelLike] = [[2], (2, 0), [[2]], "2", "-;-|1", iter([2])]
        for label in labels:
            self.assertEqual(space.column(label), {((2,),): {0: 1}, ((1, 1),): {1: 1}})
        self.assertEqual(space.column([]), {((),): {0: 1}})
        self.assertEqual(FockSpace(2, [-1, 0]).column("-|-"), {((), ()): {0: 1}})
        with self.assertRaises(TypeError):
            space.column([2.5])  # type: ignore[arg-type]

    def test_entries_rows_and_matrices_agree(self) -> None:
        space = FockSpace(2, (1, 0), twisted=True)
        matrix = space.matrix(3, columns="all")
        self.assertEqual(len(matrix), 10)
        for la in matrix:
            row = {mu: space.entry(la, mu) for mu in matrix}
            self.assertEqual(row, {mu: matrix[mu].get(la, {}) for mu in matrix})
            self.assertEqual(space.row(la, columns="all"), {mu: d for mu, d in row.items() if d})

    def test_a_block_has_several_names(self) -> None:
        space = FockSpace(3)
        (block,) = (block for block in space.blocks(range(9, 11), weight=2) if block["first"] == ((9, 1),))
        matrix = space.matrix(block=[9, 1])
        self.assertEqual(len(matrix), block["columns"])
        self.assertEqual(space.matrix(core=[3, 1], weight=2), matrix)
        self.assertEqual(space.matrix(content=block["content"]), matrix)
        self.assertEqual(space.matrix(core=[], weight=0), space.matrix(content={}))
        self.assertEqual(
            space.matrix(only_rows=[[6, 2, 2]], only_columns=[[6, 4]]), {((6, 4),): {((6, 2, 2),): {1: 1}}}
        )

    def test_vectors_go_in_as_they_come_out(self) -> None:
        space = FockSpace(2)
        bar = space.bar([2])
        self.assertEqual(bar, {((2,),): {0: 1}, ((1, 1),): {-1: -1, 1: 1}})
        self.assertEqual(space.expand(bar), {((2,),): {0: 1}, ((1, 1),): {-1: -1}})
        self.assertEqual(space.act("f0^0", space.expand(bar)), bar)
        self.assertEqual(space.act("f1 f0", []), space.column([2]))
        self.assertEqual(space.act("f0", {(): -3}), {((1,),): {0: -3}})
        self.assertEqual(space.act("f0", space.act("f1", [])), {})
        self.assertEqual(bar[((1, 1),)](2), Fraction(3, 2))

    def test_options_reach_the_tool(self) -> None:
        self.assertEqual(FockSpace(math.inf).mullineux([3, 1]), ((2, 1, 1),))
        self.assertEqual(FockSpace(2, max_rows=1).column([2]), {((2,),): {0: 1}})
        self.assertTrue(FockSpace(2, convention="kleshchev").info([1, 1])["regular"])
        self.assertEqual(FockSpace(2, (0, 0)).relabel([[1], []], (0, 0)), ((), (1,)))

    def test_a_prime_reaches_the_columns_and_not_the_crystal(self) -> None:
        space = FockSpace(2, p=2)
        self.assertEqual(space.entry([4, 3, 1], [8]), {-1: 1, 1: 1})
        self.assertEqual(space.matrix(block=[5], of="adjustment")[((5,),)], {((5,),): {0: 1}, ((3, 2),): {0: 1}})
        self.assertEqual(space.expand(FockSpace(2).column([5])), {((5,),): {0: 1}, ((3, 2),): {0: -1}})
        self.assertEqual(space.blocks(5), FockSpace(2).blocks(5))
        self.assertEqual(space.mullineux([5]), ((5,),))

    def test_a_notebook_gets_latex(self) -> None:
        space = FockSpace(2)
        self.assertEqual(space.bar([2])._repr_latex_(), "$s_{(2)} + (-q^{-1}+q) s_{(1^{2})}$")
        self.assertEqual(space.expand([2])._repr_latex_(), "$G_{(2)} - q G_{(1^{2})}$")
        self.assertEqual(space.entry([2, 1], [3])._repr_latex_(), "$0$")
        self.assertEqual(
            space.matrix(2, columns="all")._repr_latex_(),
            r"$\begin{array}{l|cc} & (2) & (1^{2}) \\ \hline (2) & 1 & \cdot \\ (1^{2}) & q & 1 \end{array}$",
        )

    def test_a_refusal_carries_the_message_and_the_next_question_is_answered(self) -> None:
        space = FockSpace(3)
        with self.assertRaisesRegex(refcb.InputError, r"^\(3\) is no 3-core") as refusal:
            space.matrix(core=[3], weight=1)
        self.assertEqual(refusal.exception.status, 2)
        with self.assertRaisesRegex(refcb.LimitError, "limit of 10000"):
            space.column([10001])
        with self.assertRaisesRegex(refcb.InputError, "is not a multipartition"):
            space.column("--help")
        with self.assertRaisesRegex(refcb.InputError, "at least one label"):
            space.matrix(3, only_rows=[])
        self.assertEqual(space.entry([2, 1], [3]), {1: 1})

    def test_a_check_returns_its_report(self) -> None:
        with tempfile.TemporaryDirectory() as folder, Server() as server:
            path = Path(folder, "g.txt")
            for text, verdict in ("q", "agrees"), ("q^2", "differs"):
                path.write_text(f"G(2) = s(2) + {text} s(1,1)\n")
                self.assertEqual(server.run("check", path, "-e", 2)["verdict"], verdict)


class Vectors(unittest.TestCase):
    def test_polynomials_are_a_ring(self) -> None:
        q = FockSpace(2).q
        self.assertEqual((q + q**-1) ** 2 - 2, {-2: 1, 2: 1})
        self.assertEqual((1 - q) * (1 + q), {0: 1, 2: -1})
        self.assertEqual([(-q) ** -3, (2 * q) ** 0, q - q], [{-3: -1}, 1, 0])
        self.assertNotEqual(q, 1)
        with self.assertRaises(ValueError):
            (2 * q) ** -1

    def test_vectors_add_and_scale(self) -> None:
        space = FockSpace(2, (0, 1))
        q, columns = space.q, space.matrix(4, columns="all")
        start = space.vector("2,1|1")
        self.assertEqual(sum(d * columns[mu] for mu, d in space.expand(start).items()), start)
        self.assertEqual(space.act("f0", q * start - start * 3), (q - 3) * space.act("f0", start))
        self.assertEqual([start - start, 0 * start, -start + start], [0, {}, {}])
        twice = start
        twice += start
        self.assertEqual([start, twice], [{((2, 1), (1,)): {0: 1}}, {((2, 1), (1,)): {0: 2}}])
        for wrong in (lambda: start * start, lambda: 0.5 * start, lambda: start + 1, lambda: start + dict(start)):
            self.assertRaises(TypeError, wrong)

    def test_every_copy_of_a_vector_knows_its_basis(self) -> None:
        space = FockSpace(2)
        v = space.expand("s(4)")
        copies = [v.copy(), copy.copy(v), copy.deepcopy(v), pickle.loads(pickle.dumps(v)), refcb.Vector(v)]
        for same in [*copies, v | {}, {} | v, 1 * v, v + 0, 2 * v - v, space.vector(dict(v), "G")]:
            self.assertEqual((same.basis, dict(same)), ("G", dict(v)))
            self.assertEqual(space.act("f1", same), {((4, 1),): {-1: 1}})

    def test_vectors_in_two_bases_meet_in_the_standard_one(self) -> None:
        space = FockSpace(2)
        g, s = space.vector([2], "G"), space.vector([2])
        self.assertEqual(((g - s).basis, g - s), ("s", {((1, 1),): {1: 1}}))
        self.assertEqual(g, space.column([2]))
        self.assertNotEqual(g, s)
        self.assertEqual([g, g], [{((2,),): {0: 1}}, refcb.Vector({((2,),): {0: 1}})])
        with self.assertRaisesRegex(refcb.InputError, "none of its own"):
            space.vector(s, "G")

    def test_the_canonical_basis_is_that_of_its_own_characteristic(self) -> None:
        plain, modular = FockSpace(2), FockSpace(2, p=2)
        g = modular.vector([5], "G")
        self.assertEqual(dict(plain.expand(g)), {((5,),): {0: 1}, ((3, 2),): {0: 1}})
        self.assertEqual(g - plain.vector([5], "G"), plain.column([3, 2]))
        self.assertEqual(modular.matrix(5, of="adjustment")[((5,),)].standard(), modular.column([5]))
        self.assertEqual(plain.matrix(2, of="inverse", columns="all")[((2,),)].standard(), {((2,),): {0: 1}})

    def test_a_vector_that_an_earlier_client_pickled_keeps_its_basis(self) -> None:
        v = pickle.loads(b"crefcb\nVector\n)R((I2\ntt}I0\nI1\nss}V_letter\nVG\nsb.")
        self.assertEqual(FockSpace(2).act("f0^0", v + v), 2 * FockSpace(2).column([2]))

    def test_a_long_vector_and_a_long_integer_go_back_in(self) -> None:
        space = FockSpace(2, (0, 0))
        column = space.column("9,6,4,2,1|4,2")
        self.assertGreater(len(space._spell_vector(column)), 1 << 20)
        self.assertEqual(dict(space.expand(column)), {((9, 6, 4, 2, 1), (4, 2)): {0: 1}})
        large = space.expand(7**6000 * space.column("1|-"))
        self.assertTrue(large == {((1,), ()): {0: 7**6000}})
        self.assertGreater(min(len(repr(large)), len(large._repr_latex_())), 5000)

    def test_the_rows_of_a_matrix_are_in_the_order_of_its_columns(self) -> None:
        space = FockSpace(2, (0, 1), convention="kleshchev")
        d, cartan = space.matrix(4), space.matrix(4, of="cartan").copy()
        columns: list[Any] = list(zip(*d.table()))
        product = [[sum(x * y for x, y in zip(left, right)) for right in columns] for left in columns]
        self.assertEqual((cartan.rows, cartan.columns, cartan.table()), (d.columns, d.columns, product))

    def test_a_row_that_is_zero_has_its_place(self) -> None:
        part = FockSpace(2).matrix(only_rows=["2,1", "1^3"], only_columns=[[3]])
        self.assertEqual((part.rows, part.table()), ([((1, 1, 1),), ((2, 1),)], [[{1: 1}], [0]]))
        part = FockSpace(2).matrix(only_rows=["1^3"], only_columns=[[3], [2, 1]])
        self.assertEqual(part.table(), [[{1: 1}, 0]])


class Modules(unittest.TestCase):
    def test_the_classes_of_a_weight_and_their_matrices(self) -> None:
        space = FockSpace(3, (0, 1), p=2)
        classes = space.blocks(weight=3, up_to="scopes")
        contents = [tuple(block["content"].values()) for block in classes]
        self.assertEqual(sorted(contents), [(2, 2, 1), (2, 2, 3), (2, 4, 3), (4, 2, 3), (6, 6, 3)])
        each = [space.matrix(block=block["first"]) for block in classes]
        whole = space.matrix(weight=3, up_to="scopes")
        self.assertEqual(whole, {mu: column for matrix in each for mu, column in matrix.items()})
        self.assertEqual(whole.rows, [la for matrix in each for la in matrix.rows])
        self.assertEqual(FockSpace(3).info([9, 4, 2, 1, 1, 1])["scopes"]["core"], [2])

    def test_characters_add_up_as_the_decomposition_numbers_say(self) -> None:
        for space, la in (FockSpace(2, p=2), "3,1,1"), (FockSpace(2, (0, 1)), "1,1|2"):
            factors = [d * space.character("D", mu) for mu, d in space.row(la).items()]
            self.assertGreater(len(factors), 1)
            self.assertEqual(sum(factors), space.character("S", la))

    def test_a_module_and_a_word_have_several_spellings(self) -> None:
        space = FockSpace(3, (0, 1))
        self.assertEqual(space.character("R", [0, 1, 2], word=[1, 0, 2]), {(1, 0, 2): {1: 1, 3: 1}})
        self.assertEqual(space.character("R(0,1,2)", word="1,0,2")._repr_latex_(), "$(q+q^{3}) (1,0,2)$")
        self.assertEqual([space.character(letter, [], word=[]) for letter in "SDPR"], [{(): 1}] * 4)
        self.assertEqual(FockSpace(2, p=2).character("D", [3, 2], word=[0, 1, 0, 1, 0]), 0)
        with self.assertRaisesRegex(refcb.InputError, "residue"):
            space.character("S", "1|-", word=[3])

    def test_simple_modules_branch_and_stay_simple_modules(self) -> None:
        space = FockSpace(3)
        image = space.act("e0", space.vector([4, 2, 1], "D"))
        self.assertEqual(image, space.vector({"5,1": 1, "4,1^2": space.q + space.q**-1, "3,2,1": 1}, "D"))
        self.assertEqual(image, space.act("e0", "D(4,2,1)"))
        self.assertEqual([space.act("e0", v).basis for v in (image.copy(), 0 * image)], ["D", "D"])
        self.assertNotEqual(image, space.vector(dict(image)))
        for wrong in (lambda: image + space.column([6]), lambda: FockSpace(3, p=2).act("e0", image)):
            self.assertRaisesRegex(refcb.InputError, "another basis, or another space", wrong)
        with self.assertRaisesRegex(refcb.InputError, "regular"):
            space.act("e0", space.vector([1, 1, 1], "D"))

    def test_the_jantzen_schaper_sum_depends_on_the_prime(self) -> None:
        self.assertEqual(FockSpace(2).jantzen([3, 2]), (0, 0))
        spechts, simples = FockSpace(2, p=2).jantzen([3, 1, 1])
        self.assertEqual((spechts.basis, spechts), ("s", {((5,),): 1, ((3, 2),): 1}))
        self.assertEqual((simples.basis, simples), ("D", {((5,),): 2, ((3, 2),): 1}))


@unittest.skipUnless(os.name == "posix", "This needs signals and ps.")
class Processes(unittest.TestCase):
    def assert_ends(self, pid: int | None) -> None:
        assert pid
        deadline = time.monotonic() + 60
        while is_running(pid):
            if time.monotonic() > deadline:
                os.kill(pid, signal.SIGKILL)
                self.fail("The tool was left running.")
            time.sleep(0.05)

    def test_one_process_serves_all_threads_and_ends_with_its_server(self) -> None:
        with Server(threads=1) as server:
            space = FockSpace(2, server=server)
            space.column([1])
            pid = server.pid
            with ThreadPoolExecutor(4) as pool:
                self.assertEqual(list(pool.map(lambda n: space.info([n])["size"], range(40))), list(range(40)))
            self.assertEqual(server.pid, pid)
        self.assert_ends(pid)

    def test_a_tool_that_is_missing_or_will_not_start_is_named(self) -> None:
        with self.assertRaisesRegex(refcb.RefcbError, "REFCB"):
            Server(HERE / "absent").run("info")
        with self.assertRaisesRegex(refcb.InputError, "--max-memory must be"):
            Server(max_memory="much").run("info")

    def test_the_tool_is_found_where_dotnet_leaves_it_or_else_the_way_to_get_it_is_told(self) -> None:
        tool = Path(refcb._find_tool(os.environ.get("REFCB"))).resolve()
        for folder, path in ((".dotnet/tools", ""), ("programs", "~/programs")):
            with tempfile.TemporaryDirectory() as home, mock.patch.dict(os.environ, HOME=home, PATH=path, REFCB=""):
                with self.assertRaisesRegex(refcb.RefcbError, "wheel .* docs/installing.md"):
                    Server().run("info")
                Path(home, folder).mkdir(parents=True)
                Path(home, folder, "refcb").symlink_to(tool)
                with Server() as server:
                    self.assertEqual(FockSpace(2, server=server).entry([1, 1], [2]), {1: 1})

    def test_an_interrupted_question_leaves_no_work_and_no_stale_answer(self) -> None:
        with Server() as server:
            space = FockSpace(2, server=server)
            space.column([1])
            pid = server.pid
            before = signal.signal(signal.SIGALRM, signal.default_int_handler)
            self.addCleanup(signal.signal, signal.SIGALRM, before)
            with self.assertRaises(KeyboardInterrupt):
                signal.setitimer(signal.ITIMER_REAL, 0.3)
                server.run(*LONG.split())
            self.assert_ends(pid)
            self.assertEqual(space.entry([1, 1], [2]), {1: 1})

    def test_the_tool_ends_however_python_does(self) -> None:
        for ending in "pass", "os._exit(0)", f"signal.alarm(1); server.run(*{LONG!r}.split())":
            script = (
                "import os, refcb, signal; server = refcb.Server(); server.run('info', 1, '-e', 2);"
                f"print(server.pid, flush=True); {ending}"
            )
            ran = subprocess.run([sys.executable, "-c", script], cwd=HERE, capture_output=True, text=True, check=False)
            self.assertEqual(ran.stderr, "")
            self.assert_ends(int(ran.stdout))

    def test_a_fork_and_a_copy_start_their_own(self) -> None:
        with Server() as server:
            space = FockSpace(2, server=server)
            space.column([1])
            pid = server.pid
            child = os.fork()
            if child == 0:
                try:
                    right = space.entry([1, 1], [2]) == {1: 1} and server.pid != pid
                    server.close()
                    os._exit(0 if right else 1)
                finally:
                    os._exit(2)
            self.assertEqual(os.waitpid(child, 0)[1], 0)
            self.assertEqual(pickle.loads(pickle.dumps(space)).column([2]), space.column([2]))
            self.assertEqual(server.pid, pid)


if __name__ == "__main__":
    unittest.main()
