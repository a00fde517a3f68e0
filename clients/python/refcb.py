"""Canonical bases of higher-level Fock spaces, through one running ``refcb serve``.

>>> space = FockSpace(2, (0, 0))
>>> space.column([[1], []])
{((1,), ()): {0: 1}, ((), (1,)): {1: 1}}
>>> space.entry([[], [1]], [[1], []])
{1: 1}
>>> space.expand(space.q * space.column([[1], []]))
{((1,), ()): {1: 1}}

A label is a tuple of components, and a polynomial maps each exponent to its coefficient. In Sage they are Sage's
partitions, or partition tuples, and Laurent polynomials; the type hints describe plain Python.
"""

# This stays one file, since people copy it, and load it into Sage. Then its global names are the user's too, so it
# must not define q, nor import a module by a name that Sage uses, such as copy.

from __future__ import annotations

import contextlib
import functools
import importlib
import importlib.metadata
import itertools
import json
import operator
import os
import shutil
import subprocess
import sys
import threading
import weakref
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple, SupportsIndex, TypeVar, Union, cast

__all__ = [
    "Character",
    "DisagreementError",
    "FockSpace",
    "InputError",
    "JantzenSum",
    "Label",
    "LimitError",
    "Matrix",
    "Polynomial",
    "RefcbError",
    "Server",
    "Vector",
]

Label = tuple[tuple[int, ...], ...]
LabelLike = Union[str, Iterable[SupportsIndex], Iterable[Iterable[SupportsIndex]]]
VectorLike = Union[LabelLike, Mapping[Any, Any]]
_Key = TypeVar("_Key")
_Value = TypeVar("_Value")
_Self = TypeVar("_Self", bound="_Described[Any, Any]")
_Summand = TypeVar("_Summand", bound="_Sum[Any]")


class RefcbError(Exception):
    """What the tool said. ``status`` is what it would have exited with; None if it could not be asked."""

    def __init__(self, message: str, status: int | None = None) -> None:
        super().__init__(message)
        self.status = status


class DisagreementError(RefcbError):
    """Routes disagree, or an audit failed."""


class InputError(RefcbError, ValueError):
    """The question makes no sense."""


class LimitError(RefcbError):
    """The question is past a limit."""


_ERRORS = {1: DisagreementError, 2: InputError, 3: LimitError}


class Server:
    """A ``refcb serve``, started at the first question. It ends with this object, or at the latest with Python.

    The tool is ``tool``, else the one that the variable REFCB names, else the one that pip installed with this client,
    else the one on the path or among .NET's tools. Threads may share a server; a forked process starts its own.
    """

    def __init__(
        self, tool: str | os.PathLike[str] | None = None, *, max_memory: str | None = None, threads: int | None = None
    ) -> None:
        self._tool = tool
        self._options = _options(max_memory=max_memory, threads=threads)
        self._owner = os.getpid()
        self._lock = threading.RLock()
        self._process: subprocess.Popen[bytes] | None = None
        self._end: weakref.finalize[..., Server] | None = None

    def __enter__(self) -> Server:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __reduce__(self) -> tuple[type[Server], tuple[object], dict[str, object]]:
        return Server, (self._tool,), {"_options": self._options}

    @property
    def pid(self) -> int | None:
        """The process, while there is one."""
        return self._process.pid if self._process else None

    def run(self, *args: object) -> dict[str, Any]:
        """The JSON that ``refcb ARGS`` prints. A check that finds a difference returns its report like any other."""
        return cast("dict[str, Any]", self._reply(args)["result"])

    def close(self) -> None:
        """Ends the process, and so forgets what it has computed. A later question starts another."""
        end, self._process, self._end = self._end, None, None
        if end:
            end()

    def _reply(self, args: Iterable[object]) -> Any:
        line = json.dumps({"args": [str(arg) for arg in args]}).encode() + b"\n"
        if self._owner != os.getpid():
            self._owner, self._lock, self._process, self._end = os.getpid(), threading.RLock(), None, None
        with self._lock:
            try:
                reply = self._exchange(line)
            except BaseException:
                # After Ctrl-C the tool is still at work, and its answer would be taken for that of the next question.
                self.close()
                raise
        status = reply["status"]
        if "result" not in reply or status > 1:
            raise _ERRORS.get(status, RefcbError)(reply.get("error") or json.dumps(reply.get("result")), status)
        return reply

    def _exchange(self, line: bytes) -> Any:
        process = self._process if self._process and self._process.poll() is None else self._start()
        assert process.stdin and process.stdout and process.stderr
        with contextlib.suppress(BrokenPipeError):
            process.stdin.write(line)
            process.stdin.flush()
        answer = process.stdout.readline()
        if not answer.endswith(b"\n"):
            said = process.stderr.read().decode(errors="replace").strip().removeprefix("refcb: ")
            status = process.wait()
            raise _ERRORS.get(status, RefcbError)(said or f"refcb serve ended with status {status}.", status)
        try:
            return json.loads(answer)
        except ValueError:
            # Python refuses to read or write an int of over 4,300 digits, but not a Decimal.
            return json.loads(answer, parse_int=lambda digits: int(Decimal(digits)))

    def _start(self) -> subprocess.Popen[bytes]:
        self.close()
        tool = _find_tool(self._tool or os.environ.get("REFCB"))
        # In a session of its own, it does not lose its columns to a Ctrl-C between two questions.
        pipe = subprocess.PIPE
        self._process = subprocess.Popen(
            [tool, "serve", *self._options], stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True
        )
        self._end = weakref.finalize(self, _end, self._process, os.getpid())
        return self._process


_HOW_TO_GET_IT = (
    "Install the wheel for your platform with pip, since it holds the program; "
    "or unpack the archive, and put refcb on the path or set REFCB to where it is. "
    "In a clone of ReferenceCB, packaging/build makes both: see docs/installing.md."
)


def _find_tool(named: str | os.PathLike[str] | None) -> str:
    name = os.fspath(named or "refcb")
    directories = os.get_exec_path() if named else [*_own_scripts(), *os.get_exec_path(), "~/.dotnet/tools"]
    # On macOS, .NET's installer leaves a literal ~ on the path. Path.expanduser would fail where there is no home.
    tool = shutil.which(name, path=os.pathsep.join(map(os.path.expanduser, filter(None, directories))))
    if tool is None:
        raise RefcbError(f"There is no program {name!r}. {_HOW_TO_GET_IT}")
    return tool


def _own_scripts() -> list[str]:
    """Where pip put the program that came with this client. In a notebook, that is often not on the path."""
    if "__file__" not in globals():
        return []
    site = Path(__file__).parent.parent
    return [
        os.path.normpath(site / file.parent)
        for distribution in importlib.metadata.distributions(name="refcb", path=[str(site)])
        for file in distribution.files or []
        if file.name in ("refcb", "refcb.exe")
    ]


@functools.cache
def _shared_server() -> Server:
    return Server()


def _end(process: subprocess.Popen[bytes], owner: int) -> None:
    """The tool writes no file, so it can be killed at any time; but not by a fork, to which it does not belong."""
    if owner == os.getpid():
        with contextlib.suppress(BrokenPipeError), process:
            process.kill()


class Polynomial(dict[int, int]):
    """A Laurent polynomial in q: each exponent with its coefficient, unless that is 0."""

    def __call__(self, q: int | Fraction) -> int | Fraction:
        """The exact value at q."""
        value = sum((c * Fraction(q) ** n for n, c in self.items()), Fraction())
        return value.numerator if value.denominator == 1 else value

    def __eq__(self, other: object) -> bool:
        return _terms(self) == _terms(other) if isinstance(other, int) else super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __add__(self, other: Any) -> Polynomial:
        return _collect([*self.items(), *_terms(other)]) if _is_scalar(other) else NotImplemented

    def __mul__(self, other: Any) -> Polynomial:
        if not _is_scalar(other):
            return NotImplemented
        return _collect((m + n, b * c) for m, b in _terms(other) for n, c in self.items())

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> Polynomial:
        return self * -1

    def __sub__(self, other: Any) -> Polynomial:
        return self + -_coefficient(other, sage=False) if _is_scalar(other) else NotImplemented

    def __rsub__(self, other: Any) -> Polynomial:
        return (-self).__add__(other)

    def __pow__(self, exponent: SupportsIndex) -> Polynomial:
        k = operator.index(exponent)
        terms = _terms(self)
        if len(terms) == 1 and abs(terms[0][1]) == 1:
            return Polynomial((n * k, c ** (k % 2)) for n, c in terms)
        if k < 0:
            raise ValueError("Only a power of q, or its negative, has an inverse.")
        return functools.reduce(operator.mul, itertools.repeat(self, k), Polynomial({0: 1}))

    def __repr__(self) -> str:
        return "{" + ", ".join(f"{n}: {_digits(c)}" for n, c in self.items()) + "}"

    def copy(self) -> Polynomial:
        return Polynomial(self)

    def _repr_latex_(self) -> str:
        return f"${_polynomial_latex(self)}$"


class _Described(dict[_Key, _Value]):
    """A dictionary whose attributes say what it means. They go with it into every copy, unlike those of a dict."""

    def __init__(self, items: Any = (), /, **named: _Value) -> None:
        super().__init__(items, **named)
        if isinstance(items, type(self)):
            vars(self).update(vars(items))

    def __or__(self: _Self, other: Any) -> _Self:  # type: ignore[override, unused-ignore]
        return self._with({**self, **other}) if isinstance(other, dict) else NotImplemented

    def __ror__(self: _Self, other: Any) -> _Self:  # type: ignore[override, unused-ignore]
        return self._with({**other, **self}) if isinstance(other, dict) else NotImplemented

    def copy(self: _Self) -> _Self:
        return self._with(self)

    def _with(self: _Self, items: Any) -> _Self:
        other = type(self)(items)
        vars(other).update(vars(self))
        return other


class _Sum(_Described[_Key, Polynomial]):
    """A linear combination: each key with its coefficient, unless that is 0."""

    def __eq__(self, other: object) -> bool:
        return not self if _is_zero(other) else super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __add__(self: _Summand, other: Any) -> _Summand:
        if _is_zero(other):
            return self.copy()
        if not isinstance(other, type(self)):
            return NotImplemented
        left, right = self._beside(other)
        sage = left._in_sage() or right._in_sage()
        total: dict[Any, Any] = {}
        for key, d in itertools.chain(left.items(), right.items()):
            name = self._key(key, sage)
            total[name] = total.get(name, 0) + _coefficient(d, sage)
        return left._with((key, d) for key, d in total.items() if d)

    def __mul__(self: _Summand, scalar: Any) -> _Summand:
        if not _is_scalar(scalar):
            return NotImplemented
        sage = self._in_sage()
        factor = _coefficient(scalar, sage)
        return self._with((key, factor * _coefficient(d, sage)) for key, d in self.items() if factor)

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self: _Summand) -> _Summand:
        return self * -1

    def __sub__(self: _Summand, other: Any) -> _Summand:
        return self.__add__(-other)

    def __rsub__(self: _Summand, other: Any) -> _Summand:
        return (-self).__add__(other)

    def _beside(self: _Summand, other: _Summand) -> tuple[_Summand, _Summand]:
        """The two, in one basis."""
        return self, other

    def _key(self, key: _Key, sage: bool) -> _Key:
        return key

    def _spell_latex(self, key: _Key) -> str:
        raise NotImplementedError

    def _in_sage(self) -> bool:
        return _is_sage(next(iter(self.values()), None))

    def _latex_(self) -> str:
        terms = (_factor_latex(d) + self._spell_latex(key) for key, d in self.items())
        return " ".join(terms).removeprefix("+ ") or "0"

    def _repr_latex_(self) -> str:
        return f"${self._latex_()}$"


class Vector(_Sum[Label]):
    """A combination of basis vectors: each label with its coefficient. Vectors add, subtract and scale.

    A sum of vectors in the standard and in a canonical basis is in the standard one, and two such vectors are equal if
    they are so there. A dictionary that does not know its basis is equal to a vector with the same coordinates.
    """

    _letter: str | None = None
    _home: FockSpace | None = None  # G(mu) and D(mu) depend on the space, and s(mu) does not.

    @property
    def basis(self) -> str:
        """``"s"`` for the standard basis, ``"G"`` for the canonical one, or ``"D"`` for the simple modules."""
        return self._letter or "s"

    def __eq__(self, other: object) -> bool:
        if not (isinstance(other, Vector) and self._letter and other._letter) or self._shares_basis(other):
            return super().__eq__(other)
        if self._has_standard() and other._has_standard():
            return not self - other
        return not self and not other

    def standard(self) -> Vector:
        """The same vector in the standard basis."""
        if not self._has_standard():
            raise InputError(f"This sum of {self.basis}(mu) cannot be taken to another basis, or another space.", 2)
        return self._home.act(_IDENTITY, self) if self._home else self.copy()

    def _has_standard(self) -> bool:
        return self.basis == "s" or (self.basis == "G" and self._home is not None)

    def _is_at_home(self, space: FockSpace | None) -> bool:
        return not self._home or not space or self._home._space + self._home._prime == space._space + space._prime

    def _shares_basis(self, other: Vector) -> bool:
        return self.basis == other.basis and self._is_at_home(other._home)

    def _beside(self, other: Vector) -> tuple[Vector, Vector]:
        if self._shares_basis(other) or not other:
            return self, other
        return (self.standard(), other.standard()) if self else (other, self)

    def _key(self, key: Label, sage: bool) -> Label:
        return key if sage and _is_sage(key) else _label(_components(key), sage)

    def _spell_latex(self, key: Label) -> str:
        return f"{self.basis}_{{{_label_latex(key)}}}"


class Character(_Sum[tuple[int, ...]]):
    """A graded character: each word of residues with the graded dimension of its weight space. They add and scale."""

    def _spell_latex(self, key: tuple[int, ...]) -> str:
        return f"({_commas(key)})"


class JantzenSum(NamedTuple):
    """The Jantzen–Schaper sum in Specht modules, for which s(lambda) stands, and in simple modules."""

    spechts: Vector
    simples: Vector


class Matrix(_Described[Label, Vector]):
    """Each column's label with that column, in the tool's order. In Sage, ``matrix(M)`` gives Sage's own."""

    _rows: tuple[Label, ...] = ()

    @property
    def columns(self) -> list[Label]:
        """The labels of the columns."""
        return list(self)

    @property
    def rows(self) -> list[Label]:
        """The labels of the rows, in the tool's order, with those that are zero. Any that were put in later follow."""

        def place(label: Label) -> list[tuple[int, tuple[int, ...]]]:
            return [(sum(parts), parts) for parts in _components(label)]

        later = {row for column in self.values() for row in column}.difference(self._rows)
        return [*self._rows, *sorted(later, key=place, reverse=True)]

    def table(self) -> list[list[Polynomial]]:
        """The entries, as a list for each of the ``rows``."""
        sage = any(map(_is_sage, self))
        return [[_coefficient(column.get(row, 0), sage) for column in self.values()] for row in self.rows]

    def morphism(self) -> Any:
        """Sage's matrix with labels: the map between the free modules on the ``columns`` and on the ``rows``."""
        return _sage().matrix(self._matrix_(), row_keys=self.rows, column_keys=self.columns)

    def _matrix_(self, ring: Any = None) -> Any:
        place = {row: i for i, row in enumerate(self.rows)}
        entries = {
            (place[row], j): _coefficient(d, sage=True)
            for j, column in enumerate(self.values())
            for row, d in column.items()
        }
        return _sage().matrix(ring or _laurent_ring(), len(place), len(self), entries, sparse=False)

    def _latex_(self) -> str:
        def line(row: Label) -> str:
            cells = (_polynomial_latex(column[row]) if row in column else r"\cdot" for column in self.values())
            return " & ".join([_label_latex(row), *cells])

        head = " & ".join(["", *map(_label_latex, self)])
        body = r" \\ ".join(map(line, self.rows))
        return rf"\begin{{array}}{{l|{'c' * len(self)}}}{head} \\ \hline {body} \end{{array}}"

    def _repr_latex_(self) -> str | None:
        """A notebook shows the plain text of a matrix that is too large to set."""
        return f"${self._latex_()}$" if len(self) * sum(map(len, self.values())) <= 50_000 else None


class _SageMatrix:
    """Stands in for a Matrix in Sage, whose ``matrix`` takes every true dict for entries by their places (i, j).

    That function is compiled, and looks at the true type; ``isinstance`` in Python asks ``__class__``.
    """

    __slots__ = ("_own",)

    def __init__(self, own: Matrix) -> None:
        self._own = own

    @property  # type: ignore[misc]
    def __class__(self) -> type[Matrix]:  # type: ignore[override, unused-ignore]
        return Matrix

    def __getattr__(self, name: str) -> Any:
        return getattr(self._own, name)

    def __setattr__(self, name: str, value: object) -> None:
        object.__setattr__(self if name == "_own" else self._own, name, value)

    def __getitem__(self, mu: Label) -> Vector:
        return self._own[mu]

    def __setitem__(self, mu: Label, column: Vector) -> None:
        self._own[mu] = column

    def __delitem__(self, mu: Label) -> None:
        del self._own[mu]

    def __contains__(self, mu: object) -> bool:
        return mu in self._own

    def __iter__(self) -> Iterator[Label]:
        return iter(self._own)

    def __reversed__(self) -> Iterator[Label]:
        return reversed(self._own)

    def __len__(self) -> int:
        return len(self._own)

    def __eq__(self, other: object) -> bool:
        return self._own == other

    def __or__(self, other: Any) -> _SageMatrix:
        return _SageMatrix(self._own | other)

    def __ror__(self, other: Any) -> _SageMatrix:
        return _SageMatrix(other | self._own)

    def __ior__(self, other: Any) -> _SageMatrix:
        self._own.update(other)
        return self

    def __repr__(self) -> str:
        return repr(self._own)

    def __reduce__(self) -> tuple[type[_SageMatrix], tuple[Matrix]]:
        return _SageMatrix, (self._own.copy(),)

    def copy(self) -> _SageMatrix:
        return _SageMatrix(self._own.copy())

    def _matrix_(self, ring: Any = None) -> Any:
        return self._own._matrix_(ring)


class Entries(list[Any]):
    """The list to which a file in the format ``sage`` gives the name ``refcb``. It answers for this module too."""

    def __getattr__(self, name: str) -> Any:
        if name not in __all__:
            raise AttributeError(f"Neither a list nor the module refcb has {name!r}.")
        return globals()[name]

    def __reduce__(self) -> tuple[type[list[Any]], tuple[list[Any]]]:
        return list, (list(self),)


_IDENTITY = "f0^0"


class FockSpace:
    """A Fock space, with the options of the command line.

    With a prime ``p``, the columns are the graded decomposition numbers in that characteristic.
    ``e`` is 2 or more, or infinite: ``math.inf``, ``"inf"``, 0 or Sage's ``oo``. A label may be given as its
    components, at level 1 as its parts, or as text in any spelling that the tool reads. ``sage`` says whether to give
    Sage's objects; by default, if Sage has been imported. Spaces share one server unless they are given another.
    """

    def __init__(
        self,
        e: SupportsIndex | float | str,
        charge: SupportsIndex | Iterable[SupportsIndex] = (0,),
        twisted: bool = False,
        *,
        convention: str | None = None,
        max_rows: int | None = None,
        p: SupportsIndex = 0,
        server: Server | None = None,
        sage: bool | None = None,
    ) -> None:
        if "transposed" in (convention or "").lower():
            raise InputError("Rows and columns are told apart by name here, so there is nothing to transpose.", 2)
        self.e = str(e).removeprefix("+")
        self.charge = _integers(charge if isinstance(charge, Iterable) else [charge])
        self.twisted = bool(twisted)
        self.p = operator.index(p)
        self.server = server or _shared_server()
        self._sage = "sage.all" in sys.modules if sage is None else sage
        self._space = ["-e", self.e, "-s", _commas(self.charge), *_options(twisted=self.twisted, convention=convention)]
        self._is_foreign = (convention or "fayers").lower() != "fayers" or (self.twisted and len(self.charge) > 1)
        self._bound = _options(max_rows=max_rows)
        self._prime = _options(characteristic=self.p or None)

    def __repr__(self) -> str:
        return f"<FockSpace {' '.join(self._space + self._bound + self._prime)}>"

    @property
    def q(self) -> Polynomial:
        """The indeterminate, by which to scale vectors."""
        return self._polynomial([[1, 1]])

    def vector(self, value: VectorLike, basis: str = "s") -> Vector:
        """The basis vector of a label, or the vector with a dictionary's coordinates, in the basis s, G or D.

        With the basis s, it takes whatever ``act`` does, such as text or Sage's own vector.
        """
        if basis == "s":
            return self.act(_IDENTITY, value)
        if basis not in ("G", "D") or _is_sage_vector(value) or (isinstance(value, Vector) and value._letter):
            raise InputError("The basis must be s, or G or D for a label or a dictionary that has none of its own.", 2)
        terms = value.items() if isinstance(value, Mapping) else [(value, 1)]
        return self._vector(self._ask("act", _IDENTITY, _spell_sum(terms, "s"))["terms"], basis)

    def column(self, mu: LabelLike) -> Vector:
        """The canonical basis vector G(mu)."""
        return self._vector(self._compute("column", _spell(mu))["columns"][0]["terms"])

    def bar(self, mu: LabelLike) -> Vector:
        """The bar involution of the standard vector of mu."""
        return self._vector(self._compute("bar", _spell(mu))["columns"][0]["terms"])

    def entry(self, la: LabelLike, mu: LabelLike) -> Polynomial:
        """The coefficient of la in G(mu)."""
        terms = self._compute("entry", _spell(la), _spell(mu))["columns"][0]["terms"]
        return self._polynomial(terms[0]["coefficient"] if terms else [])

    def row(self, la: LabelLike, *, columns: str | None = None) -> dict[Label, Polynomial]:
        """Each mu with its non-zero entry in the row of la."""
        result = self._compute("row", _spell(la), columns=columns)
        columns_met = ((self._label(column["mu"]), column["terms"]) for column in result["columns"])
        return {mu: self._polynomial(term["coefficient"]) for mu, terms in columns_met for term in terms}

    def matrix(
        self,
        size: SupportsIndex | range | None = None,
        *,
        block: LabelLike | None = None,
        core: LabelLike | None = None,
        weight: SupportsIndex | None = None,
        content: Mapping[int, int] | None = None,
        only_rows: Iterable[LabelLike] | None = None,
        only_columns: Iterable[LabelLike] | None = None,
        columns: str | None = None,
        of: str | None = None,
        up_to: str | None = None,
    ) -> Matrix:
        """The columns of a size, of a range of sizes, of one block, of a submatrix, or of all the ``blocks`` below."""
        options = _options(
            size=_sizes(size),
            block=None if block is None else _spell(block),
            core=None if core is None else _spell(core),
            weight=weight,
            content=None if content is None else ",".join(f"{i}:{n}" for i, n in content.items()) or "0:0",
            only_row=_side(only_rows),
            only_column=_side(only_columns),
            columns=columns,
            of=of,
            up_to=up_to,
        )
        reply = self.server._reply(["matrix", *self._space, *self._bound, *self._prime, *options])
        result = reply["result"]
        letter = {"inverse": "G", "adjustment": "G", "cartan": "D"}.get(result["kind"], "s")
        home = self._in_characteristic_0() if result["kind"] == "adjustment" else self
        matrix = Matrix((self._label(x["mu"]), home._vector(x["terms"], letter)) for x in result["columns"])
        matrix._rows = tuple(map(self._label, reply.get("rows", [])))
        return cast(Matrix, _SageMatrix(matrix)) if self._sage else matrix

    def blocks(
        self,
        size: SupportsIndex | range | None = None,
        *,
        weight: SupportsIndex | None = None,
        up_to: str | None = None,
    ) -> list[dict[str, Any]]:
        """Each block's ``first`` label, ``weight``, ``content``, and numbers of ``rows`` and ``columns``.

        With a weight, ``up_to="scopes"`` needs no size, and gives the smallest block of each Scopes class.
        """
        result = self._ask("blocks", size=_sizes(size), weight=weight, up_to=up_to, more=self._bound)
        return [
            {**block, "first": self._label(block["first"]), "content": dict(block["content"])}
            for block in result["blocks"]
        ]

    def act(self, operators: str, vector: VectorLike) -> Vector:
        """The image of a vector, or of a label's standard vector, under a word such as ``"f1^(2) f0"``.

        It is in the standard basis, unless the vector is a sum of simple modules: e_i restricts those, and f_i induces.
        """
        result = self._compute("act", operators, self._spell_vector(vector))
        simple = result["kind"] == "simples" or (isinstance(vector, Vector) and vector.basis == "D")
        return self._vector(result["terms"], "D" if simple else "s")

    def expand(self, vector: VectorLike) -> Vector:
        """A vector in the canonical basis."""
        return self._vector(self._compute("expand", self._spell_vector(vector))["terms"], "G")

    def character(
        self, module: str, label: LabelLike | None = None, *, word: str | Iterable[SupportsIndex] | None = None
    ) -> Character:
        """The graded character of ``"S"``, ``"D"`` or ``"P"`` and a label, of ``"R"`` and a word, or of ``"D(3,2)"``.

        With a ``word``, only that weight space is computed.
        """
        name = module if label is None else module + _bracketed(label)
        terms = self._compute("character", name, word=None if word is None else _listed(word) or "-")["terms"]
        return Character((tuple(term["word"]), self._polynomial(term["coefficient"])) for term in terms)

    def jantzen(self, la: LabelLike) -> JantzenSum:
        """The Jantzen–Schaper sum of the Specht module of la."""
        result = self._compute("jantzen", _spell(la))
        return JantzenSum(self._vector(result["terms"]), self._vector(result["simples"], "D"))

    def info(self, mu: LabelLike) -> dict[str, Any]:
        """The JSON of ``refcb info``: weight, regularity, good nodes, cores and quotients."""
        return self._ask("info", _spell(mu))

    def crystal(self, size: SupportsIndex | range) -> dict[Label, dict[int, Label]]:
        """Each vertex up to a size, with the head of its arrow of each residue."""
        result = self._ask("crystal", size=_sizes(size))
        graph: dict[Label, dict[int, Label]] = {self._label(vertex): {} for vertex in result["vertices"]}
        for edge in result["edges"]:
            graph[self._label(edge["from"])][edge["residue"]] = self._label(edge["to"])
        return graph

    def relabel(self, mu: LabelLike, to: str | Iterable[SupportsIndex]) -> Label:
        """The label of mu's vertex at a multicharge, or in a space such as ``"untwisted"``."""
        return self._label(self._ask("relabel", _spell(mu), to=_listed(to))["image"])

    def mullineux(self, mu: LabelLike) -> Label:
        """The Mullineux image of a regular mu: a label for the charge reversed and negated."""
        return self.relabel(mu, "mullineux")

    def _ask(self, command: str, *arguments: str, more: Iterable[str] = (), **options: object) -> dict[str, Any]:
        return self.server.run(command, *self._space, *more, *_options(**options), "--", *arguments)

    def _compute(self, command: str, *arguments: str, **options: object) -> dict[str, Any]:
        return self._ask(command, *arguments, more=self._bound + self._prime, **options)

    def _in_characteristic_0(self) -> FockSpace:
        space = object.__new__(type(self))
        vars(space).update(vars(self), p=0, _prime=[])
        return space

    def _label(self, components: list[list[int]]) -> Label:
        return _label(components, self._sage)

    def _polynomial(self, pairs: Iterable[list[int]]) -> Polynomial:
        d = Polynomial((n, c) for n, c in pairs)
        return cast(Polynomial, _laurent_ring()(dict(d))) if self._sage else d

    def _vector(self, terms: list[dict[str, Any]], letter: str = "s") -> Vector:
        vector = Vector((self._label(term["lambda"]), self._polynomial(term["coefficient"])) for term in terms)
        vector._letter, vector._home = letter, None if letter == "s" else self
        return vector

    def _spell_vector(self, vector: Any) -> str:
        if _is_sage_vector(vector):
            vector = self._from_sage(vector)
        if isinstance(vector, Vector):
            vector = vector if vector._is_at_home(self) else vector.standard()
            return _spell_sum(vector.items(), vector.basis)
        if isinstance(vector, Mapping):
            return _spell_sum(vector.items(), "s")
        return vector if isinstance(vector, str) else "s" + _spell(vector)

    def _from_sage(self, vector: Any) -> Any:
        """Sage itself takes a vector in its bases A and G to the standard one, so it stays what it is in Sage."""
        theirs = vector.parent().realization_of()
        charge = theirs.multicharge()
        same = self.e == str(charge[0].modulus()) and charge == tuple(map(charge[0].parent(), self.charge))
        if not same or self._is_foreign or _terms(theirs.q()) != [(1, 1)]:
            raise InputError(f"This vector is in Sage's {theirs}, with q = {theirs.q()}, which is not {self}.", 2)
        return theirs.natural()(vector).monomial_coefficients()


def _sage() -> Any:
    return importlib.import_module("sage.all")


@functools.cache
def _laurent_ring() -> Any:
    return _sage().LaurentPolynomialRing(_sage().ZZ, "q")


def _is_sage(value: object) -> bool:
    return type(value).__module__.startswith("sage.")


def _is_sage_vector(value: Any) -> bool:
    return _is_sage(value) and hasattr(value, "monomial_coefficients") and hasattr(value.parent(), "multicharge")


def _is_scalar(value: object) -> bool:
    if _is_sage(value):
        return isinstance(value, _sage().RingElement)
    return isinstance(value, (SupportsIndex, Polynomial))


def _is_zero(value: object) -> bool:
    """Python's sum starts from 0."""
    return isinstance(value, SupportsIndex) and _is_scalar(value) and not value


def _label(components: Iterable[Iterable[int]], sage: bool) -> Label:
    if sage:
        return cast(Label, _sage().PartitionTuple(list(map(list, components))))
    return tuple(map(tuple, components))


def _coefficient(d: Any, sage: bool) -> Polynomial:
    if not sage:
        return Polynomial(_terms(d))
    ring = _laurent_ring()
    return cast(Polynomial, d if _is_sage(d) and d.parent() is ring else ring(dict(_terms(d))))


def _collect(terms: Iterable[tuple[int, int]]) -> Polynomial:
    total: dict[int, int] = {}
    for n, c in terms:
        total[n] = total.get(n, 0) + c
    return Polynomial(_terms(total))


def _options(**options: object) -> list[str]:
    """None and False leave an option out, True gives it bare, and a list gives it once for each item."""
    words: list[str] = []
    for name, value in options.items():
        option = "--" + name.replace("_", "-")
        if value is True:
            words.append(option)
        elif value is not None and value is not False:
            words.extend(f"{option}={item}" for item in (value if isinstance(value, list) else [value]))
    return words


def _integers(numbers: Iterable[Any]) -> tuple[int, ...]:
    """Sage's residues count as integers; 2.5 does not."""
    return tuple(operator.index(number) for number in numbers)


def _commas(numbers: Iterable[int]) -> str:
    return ",".join(map(str, numbers))


def _sizes(size: SupportsIndex | range | None) -> str | None:
    if not isinstance(size, range):
        return None if size is None else str(operator.index(size))
    if size.step != 1 or not size:
        raise InputError(f"The sizes must be consecutive, and there must be some, but they are {size}.", 2)
    return f"{size[0]}..{size[-1]}"


def _side(labels: Iterable[LabelLike] | None) -> list[str] | None:
    """To the tool, naming no row means every row, so an empty list must not reach it."""
    spelt = None if labels is None else [_spell(label) for label in ([labels] if isinstance(labels, str) else labels)]
    if spelt == []:
        raise InputError("A submatrix needs at least one label on a side that is named.", 2)
    return spelt


def _components(label: Iterable[Any]) -> Label:
    items = list(label)
    return tuple(map(_integers, items if items and isinstance(items[0], Iterable) else [items]))


def _spell(label: LabelLike) -> str:
    return label if isinstance(label, str) else f"({'|'.join(_commas(parts) for parts in _components(label))})"


def _bracketed(label: LabelLike) -> str:
    """A label as it stands after a letter."""
    return f"({label})" if isinstance(label, str) else _spell(label)


def _listed(numbers: str | Iterable[SupportsIndex]) -> str:
    return numbers if isinstance(numbers, str) else _commas(_integers(numbers))


def _digits(c: int) -> str:
    """Unlike str, this takes an integer of any length."""
    return f"{Decimal(c):f}" if isinstance(c, int) else repr(c)


def _terms(d: Any) -> list[tuple[int, int]]:
    """The terms of a mapping, of an integer, or of a polynomial or a fraction of Sage's, by rising exponent."""
    if _is_sage(d) and not hasattr(d, "dict"):
        return _terms_of_fraction(d)
    terms = d if isinstance(d, Mapping) else d.dict() if hasattr(d, "dict") else {0: d}
    return sorted((operator.index(n), operator.index(c)) for n, c in terms.items() if c)


def _terms_of_fraction(d: Any) -> list[tuple[int, int]]:
    """Sage's Fock space is over a field of fractions, in a variable of any name. Its symbolic ring is one too."""
    names = d.variables() if hasattr(d, "variables") else d.parent().gens()
    if len(names) > 1:
        raise InputError(f"{d} is no Laurent polynomial in one variable.", 2)
    ring = _sage().PolynomialRing(_sage().QQ, str(names[0]) if names and names[0] != 1 else "q")
    top, bottom = ring(d.numerator()), ring(d.denominator())
    terms = (top / bottom.leading_coefficient()).dict()
    if not bottom.is_term() or any(c.denominator() != 1 for c in terms.values()):
        raise InputError(f"{d} is no Laurent polynomial over the integers.", 2)
    return [(n - int(bottom.degree()), c) for n, c in _terms(terms)]


def _spell_sum(terms: Iterable[tuple[Any, Any]], letter: str) -> str:
    """A term for each power of q, since the tool limits the length of one coefficient."""
    labelled = ((letter + _bracketed(label), _terms(d)) for label, d in terms)
    return " + ".join(f"({_digits(c)}*q^{n}) {name}" for name, d in labelled for n, c in d) or "0"


def _label_latex(label: Label) -> str:
    def partition(parts: tuple[int, ...]) -> str:
        runs = ((part, len(list(run))) for part, run in itertools.groupby(parts))
        return f"({','.join(str(x) if n == 1 else f'{x}^{{{n}}}' for x, n in runs)})" if parts else r"\emptyset"

    components = [partition(parts) for parts in _components(label)]
    return components[0] if len(components) == 1 else f"({','.join(components)})"


def _polynomial_latex(d: Any) -> str:
    def term(n: int, c: int) -> str:
        power = "" if n == 0 else "q" if n == 1 else f"q^{{{n}}}"
        return f"{'-' if c < 0 else '+'}{'' if abs(c) == 1 and power else _digits(abs(c))}{power}"

    return "".join(term(n, c) for n, c in _terms(d)).removeprefix("+") or "0"


def _factor_latex(d: Any) -> str:
    """What stands before a basis vector in a sum."""
    text = _polynomial_latex(d)
    if len(_terms(d)) > 1:
        return f"+ ({text}) "
    sign, size = ("-", text[1:]) if text.startswith("-") else ("+", text)
    return f"{sign} " if size == "1" else f"{sign} {size} "
