"""The client inside Sage, and our crystal and labels against Sage's own."""

from __future__ import annotations

import copy
import importlib
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

import refcb
from refcb import FockSpace

sage = importlib.import_module("sage.all")

SIZE = 8
SPACES = [
    *((e, (0,)) for e in (2, 3, 4, 5)),
    (3, (1,)),
    *((2, s) for s in [(0, 0), (0, 1), (1, 0), (0, 1, 0)]),
    *((3, s) for s in [(0, 0), (0, 1), (2, 0), (0, 1, 2)]),
    (4, (0, 2)),
]


def vertices(e: int, charge: tuple[int, ...]) -> list[Any]:
    """Sage's vertices up to SIZE, by its own arrows from the empty label."""
    crystal = sage.KleshchevPartitions(e, list(charge), convention="left regular")
    layers = [{crystal([[]] * len(charge) if len(charge) > 1 else [])}]
    for _ in range(SIZE):
        layers.append({mu.f(i) for mu in layers[-1] for i in range(e)} - {None})
    return [mu for layer in layers for mu in layer]


def plain(mu: Any) -> Any:
    return sage.PartitionTuple([list(component) for component in mu.components()])


class InSage(unittest.TestCase):
    def test_it_takes_and_gives_sages_objects(self) -> None:
        q = sage.LaurentPolynomialRing(sage.ZZ, "q").gen()
        two, ones = sage.Partition([2]), sage.Partition([1, 1])
        space = FockSpace(sage.Integer(2), sage.Integer(0))
        self.assertEqual(space.bar(two), {two: 1, ones: q - 1 / q})
        self.assertEqual({mu.parent() for mu in space.column(two)}, {two.parent()})  # type: ignore[attr-defined]
        self.assertEqual(space.entry(ones, two).parent(), q.parent())  # type: ignore[attr-defined]
        self.assertEqual(space.expand({two: sage.Integer(2), ones: q**-1}), {two: 2, ones: q**-1 - 2 * q})
        self.assertEqual(sage.latex(space.column(two)), "s_{(2)} + q s_{(1^{2})}")
        first, second = sage.PartitionTuple([[1], []]), sage.PartitionTuple([[], [1]])
        self.assertEqual(FockSpace(sage.oo, [0, 0]).column(first), {first: 1, second: q})
        self.assertEqual(FockSpace(3, [sage.Zmod(3)(1)], sage=False).column([1]), {((1,),): {0: 1}})

    def test_it_takes_sages_prime(self) -> None:
        q = sage.LaurentPolynomialRing(sage.ZZ, "q").gen()
        self.assertEqual(FockSpace(2, p=sage.Integer(2)).entry([4, 3, 1], [8]), q**-1 + q)

    def test_vectors_add_and_scale_by_sages_numbers(self) -> None:
        space: Any = FockSpace(2)
        q, v = space.q, space.column([2])
        two, ones = sage.Partition([2]), sage.Partition([1, 1])
        self.assertEqual(v + v, {two: 2, ones: 2 * q})
        field = sage.PolynomialRing(sage.ZZ, "v").fraction_field()
        for scalar in q**-1, 1 / q, 1 / field.gen(), 1 / sage.SR.var("q"), FockSpace(2, sage=False).q ** -1:
            self.assertEqual([scalar * v, v * scalar], [{two: q**-1, ones: 1}] * 2)
        self.assertEqual(sage.Integer(2) * v - sage.QQ(2) * FockSpace(2, sage=False).column([2]), 0)
        self.assertEqual(sage.sum([v, -space.vector(two)]), {ones: q})
        self.assertEqual(space.act("f0", sage.loads(sage.dumps(space.expand(two)))), {sage.Partition([3]): 1})
        for scalar in sage.QQ(1) / 2, 1 / (1 + field.gen()):
            with self.assertRaisesRegex(refcb.InputError, "no Laurent polynomial"):
                scalar * v

    def test_it_takes_sages_fock_vectors(self) -> None:
        for e, charge, mu in (2, [0], [4, 1]), (3, [1], [3, 2]), (2, [0, 1], [[2], [1]]):
            theirs, space = sage.FockSpace(e, charge), FockSpace(e, charge)
            natural, q = theirs.natural(), theirs.q()
            self.assertEqual(dict(space.expand(theirs.G()[mu] / q)), {sage.PartitionTuple(mu): space.q**-1})
            self.assertEqual(space.expand(theirs.A()[mu]), space.vector(natural(theirs.A()[mu])))
            image = space.act("f1", (q + 2) * natural[mu])
            self.assertEqual(
                natural.sum(theirs.base_ring()(d) * natural[la] for la, d in image.items()), (q + 2) * natural[mu].f(1)
            )
        self.assertEqual(FockSpace(2).vector(sage.FockSpace(2).natural().zero()), 0)

    def test_it_refuses_a_vector_of_another_of_sages_spaces(self) -> None:
        q = sage.PolynomialRing(sage.ZZ, "q").gen()
        for theirs, ours in [
            (sage.FockSpace(3), FockSpace(2)),
            (sage.FockSpace(2, [1]), FockSpace(2)),
            (sage.FockSpace(2, q=q**2), FockSpace(2)),
            (sage.FockSpace(2), FockSpace(2, convention="kleshchev")),
        ]:
            with self.assertRaisesRegex(refcb.InputError, "in Sage's Fock space"):
                ours.expand(theirs.natural()[2])

    def test_a_matrix_converts_to_sages_own(self) -> None:
        plain, modular = FockSpace(2), FockSpace(2, p=2)
        d: Any = plain.matrix(6)
        self.assertEqual(sage.matrix(plain.matrix(2)), sage.matrix([[1], [plain.q]]))
        self.assertEqual(sage.matrix(d), sage.matrix(d.table()))
        self.assertEqual(sage.matrix(d).T * sage.matrix(d), sage.matrix(plain.matrix(6, of="cartan")))
        self.assertEqual(
            sage.matrix(d) * sage.matrix(modular.matrix(6, of="adjustment")), sage.matrix(modular.matrix(6))
        )
        field = plain.q.parent().fraction_field()  # type: ignore[attr-defined]
        self.assertIs(sage.matrix(field, d).base_ring(), field)
        labelled = d.morphism()
        for mu, basis_vector in labelled.domain().basis().items():
            self.assertEqual(labelled(basis_vector).monomial_coefficients(), d[mu])
        self.assertEqual(list(labelled.codomain().basis().keys()), d.rows)

    def test_a_matrix_is_still_a_dictionary(self) -> None:
        d: Any = FockSpace(2).matrix(3)
        items = {mu: FockSpace(2).column(mu) for mu in (sage.Partition([3]), sage.Partition([2, 1]))}
        self.assertTrue(isinstance(d, dict) and isinstance(d, refcb.Matrix))
        self.assertTrue(d == items and items == d and dict(d) == {**d} == items and d != {})
        self.assertEqual((repr(d), list(reversed(d)), len(d)), (repr(items), list(reversed(items)), 2))
        for same in d.copy(), copy.copy(d), copy.deepcopy(d), sage.loads(sage.dumps(d)), d | {}, {} | d, d | d:
            self.assertEqual(sage.matrix(same), sage.matrix(d))
            del same[sage.Partition([3])]
            self.assertEqual((sage.Partition([3]) in same, d), (False, items))

    def test_modules_are_named_by_sages_objects(self) -> None:
        space: Any = FockSpace(2, p=2)
        q, la = space.q, sage.Partition([3, 2])
        word = sage.Word([0, 1, 1, 0, 0])
        self.assertEqual(q * space.character("D", la, word=word), {(0, 1, 1, 0, 0): 1 / q + 2 * q + q**3})
        self.assertEqual(space.jantzen(la).simples, space.vector([5], "D"))
        self.assertEqual(space.act("e0^(2)", space.vector(la, "D")), {sage.Partition([2, 1]): 1})
        self.assertEqual(space.blocks(weight=sage.Integer(1), up_to="scopes")[0]["first"], sage.Partition([2]))

    def test_a_loaded_result_and_the_client_share_their_name(self) -> None:
        command = [os.environ.get("REFCB") or "refcb", "column", "2", "-e", "2", "--format", "sage"]
        names = {**vars(sage), "refcb": refcb}
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "d.sage")
            path.write_bytes(subprocess.check_output(command))
            for _ in range(2):
                importlib.import_module("sage.repl.load").load(str(path), names)
        entries = [[[[2]], [[2]], 1], [[[2]], [[1, 1]], names["q"]]]
        self.assertEqual([names["refcb"], names["refcb_entries"]], [entries, entries])
        self.assertEqual(names["refcb"].FockSpace(2).entry([1, 1], [2]), names["q"])

    def test_the_client_can_be_loaded_as_a_file(self) -> None:
        names = {**vars(sage), "__name__": "__main__", "q": 5}
        importlib.import_module("sage.repl.load").load(refcb.__file__, names)
        space = names["FockSpace"](2)
        self.assertEqual(sum(space.expand([2]) for _ in range(2)), 2 * space.vector([2]))
        self.assertEqual(sage.matrix(space.matrix(2)).list(), [1, space.q])
        self.assertEqual((names["q"], names["copy"]), (5, sage.copy))

    def test_the_crystal_is_sages(self) -> None:
        for e, charge in SPACES:
            with self.subTest(e=e, charge=charge):
                theirs = {
                    plain(mu): {i: plain(mu.f(i)) for i in range(e) if mu.size() < SIZE and mu.f(i) is not None}
                    for mu in vertices(e, charge)
                }
                self.assertEqual(FockSpace(e, charge).crystal(SIZE), theirs)

    def test_the_mullineux_map_is_sages(self) -> None:
        """Sage negates the charge but does not reverse it, so our image is carried over to that order."""
        for e, charge in SPACES:
            negated = [-s for s in charge]
            space, opposite = FockSpace(e, charge), FockSpace(e, negated[::-1])
            for mu in vertices(e, charge):
                with self.subTest(e=e, charge=charge, mu=mu):
                    image = opposite.relabel(space.mullineux(mu), "untwisted:" + ",".join(map(str, negated)))
                    self.assertEqual(image, plain(mu.mullineux_conjugate()))

    def test_a_core_and_a_quotient_are_sages(self) -> None:
        for e in 2, 3, 4:
            for la in (la for n in range(SIZE + 1) for la in sage.Partitions(n)):
                label = f"{la.core(e)};{[list(runner) for runner in la.quotient(e)]}"
                self.assertEqual(FockSpace(e).info(label)["mu"], [list(la)])
