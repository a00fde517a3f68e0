# The GAP client against the real tool, and our Mullineux map against hecke's if that is installed.
# From this folder: gap -q -b --quitonbreak test.g

Read("refcb.g");
early := RefcbVector(RefcbFockSpace(2, [0]), "G", [2]);;
Read("refcb.g");
q := Indeterminate(Rationals, "q");;
Same := function(found, expected)
  if found <> expected then Error("found ", found, " but expected ", expected); fi;
end;;

pair := RefcbFockSpace(2, [0, 0]);;
Same(RefcbColumn(pair, [[1], []]), [[[[1], []], q^0], [[[], [1]], q]]);
Same(RefcbEntry(pair, [[], [1]], [[1], []]), q);
Same(RefcbEntry(RefcbFockSpace(2, [0]), [2, 1], [3]), 0 * q);
Same(RefcbColumn(RefcbFockSpace(infinity, [-1]), []), [[[[]], q^0]]);
Same(RefcbMatrix(RefcbFockSpace(2, [0]), "-n", 2, "--of", "bar")[2], [[[2]], [[1, 1]], q - q^-1]);
Same(RefcbEntry(RefcbFockSpace(2, [0], "-p", 2), [4, 3, 1], [8]), q ^ -1 + q);
Same(RefcbRelabel(RefcbFockSpace(2, [0], "-p", 2), [5], "mullineux"), [[5]]);
Same(RefcbRelabel(RefcbFockSpace(2, [0, 0], "--twisted"), [[], [1]], "untwisted"), [[1], []]);
Same(RefcbRun(["info", [3, 2 .. 1], "-e", 2]).weight, 0);
Same(RefcbRun(["info", [1, 1], "-e", 2]).regular, false);
Same(RefcbParse("{\"a\": [null,-12,\"\\u03bc\\n\\\"\"]}"), rec(a := [fail, -12, "μ\n\""]));

# Numbers that are no polynomials.
two := RefcbFockSpace(2, [0]);;
Same(RefcbColumn(RefcbFockSpace(2, [0], "--at", 1), [3]), [[[[3]], 1], [[[1, 1, 1]], 1]]);
Same(RefcbColumn(two, [2], "--at", -1/2), [[[[2]], 1], [[[1, 1]], -1/2]]);
Same(List([[2, 1], [1, 1, 1]], lambda -> RefcbEntry(two, lambda, [3], "--at", 2)), [0, 2]);
Same(RefcbRelabel(RefcbFockSpace(2, [0], "--at=1", "-p2", "--max-rows", 2), [3], "mullineux"), [[3]]);
Same(RefcbParse("[2.5E-1,1e2,-0.5]"), [0.25, 100., -0.5]);
file := Filename(DirectoryTemporary(), "g.txt");;
FileString(file, "G(2) = s(2) + q s(1,1)\n");;
chance := RefcbRun(["audit", file, "-e", 2]).falsePass;;
Same(IsFloat(chance) and 0. <= chance and chance < 1.e-9, true);

# Vectors add, scale and know their basis.
s := lambda -> RefcbVector(two, "s", lambda);;
G := mu -> RefcbVector(two, "G", mu);;
Same(early, s([2]) + q * s([1, 1]));
Same(G([2]) = s([2]), false);
Same(String(RefcbExpand(two, [2])), "G[[2]] + (-q)*G[[1,1]]");
Same(RefcbTerms(RefcbAct(two, "f0", RefcbExpand(two, "s(2)"))), [[[[3]], q^0]]);
Same(List([2 * early - early * q, early + s([2]), Zero(early) + s([2])], RefcbBasis), ["G", "s", "s"]);
Same(RefcbTerms(Sum([early, -s([2]), q^-1 * s("1^2")])), [[[[1, 1]], q + q^-1]]);
Same(RefcbVector(two, "s", RefcbColumn(two, [4])), G([4]));
Same(RefcbExpand(pair, RefcbColumn(pair, [[2], []])), RefcbVector(pair, "G", [[2], []]));
Same(RefcbTerms(RefcbAct(pair, "f0", [[], []])), RefcbColumn(pair, [[1], []]));
Same(IsZero(RefcbAct(two, "f0", early - early)), true);
Same(RefcbExpand(two, 2 ^ 16000 * s([1])), 2 ^ 16000 * G([1]));
modular := RefcbFockSpace(2, [0], "-p", 2);;
Same(RefcbTerms(RefcbExpand(two, RefcbVector(modular, "G", [5]))), [[[[5]], q^0], [[[3, 2]], q^0]]);

# GAP's own matrices, whose rows and columns are in such an order that they can be multiplied.
Of := {space, kind} -> RefcbLabelledMatrix(space, "-n", 6, "--of", kind).matrix;;
Same(TransposedMat(Of(two, "canonical")) * Of(two, "canonical"), Of(two, "cartan"));
Same(Of(two, "canonical") * Of(modular, "adjustment"), Of(modular, "canonical"));
Same(RefcbLabelledMatrix(two, "--only-column", [3], "--only-row", [2, 1], "--only-row", [1, 1, 1], "--at", 1),
  rec(rows := [[[1, 1, 1]], [[2, 1]]], columns := [[[3]]], matrix := [[1], [0]]));

# Scopes classes and modules.
three := RefcbFockSpace(3, [0], "-p", 2);;
classes := RefcbBlocks(three, "--weight", 2, "--up-to", "scopes");;
Same(List(classes, block -> RefcbInfo(three, block.first).scopes.core), [[], [1], [2], [1, 1], [3, 1, 1]]);
Same(DimensionsMat(RefcbLabelledMatrix(three, "--weight", 2, "--up-to", "scopes").matrix), [45, 25]);
Same(RefcbCharacter(two, "D", [3, 2]), [[[0, 1, 0, 1, 0], q^0], [[0, 1, 1, 0, 0], q^-2 + 2 + q^2]]);
Same(RefcbCharacter(modular, "D", [[3, 2]], [0, 1, 0, 1, 0]), []);
Same(RefcbCharacter(RefcbFockSpace(3, [0, 1]), "R", [0 .. 2], [1, 0, 2]), [[[1, 0, 2], q + q^3]]);
Same(List([[[], [1]], []], lambda -> RefcbCharacter(pair, "S", lambda)), [[[[0], q]], [[[], q^0]]]);
D := mu -> RefcbVector(RefcbFockSpace(3, [0]), "D", mu);;
Same(RefcbAct(RefcbFockSpace(3, [0]), "e0", D([4, 2, 1])), D([5, 1]) + (q^-1 + q) * D([4, 1, 1]) + D([3, 2, 1]));
Same(D([2]) = s([2]), false);
sums := RefcbJantzen(modular, [3, 1, 1]);;
Same([sums.spechts, sums.simples], [s([5]) + s([3, 2]), RefcbVector(modular, "D", [[[5], 2], [[3, 2], 1]])]);
Same(IsZero(RefcbJantzen(two, [3, 2]).simples), true);

# A question and an answer that are longer than a terminal's buffer.
Same(RefcbRun(["info", ListWithIdenticalEntries(3000, 1), "-e", 2]).size, 3000);
Same(Length(RefcbMatrix(pair, "-n", 8)), RefcbAsk(pair, ["matrix", "-n", 8, "--format", "summary"]).entries);

# A refusal is an error with the tool's message, and the next question is answered.
said := "";;
errors := ERROR_OUTPUT;;
MakeReadWriteGlobal("ERROR_OUTPUT");
ERROR_OUTPUT := OutputTextString(said, true);;
BreakOnError := false;;
outcome := CALL_WITH_CATCH(RefcbColumn, [pair, [[1, 2], []]]);;
BreakOnError := true;;
ERROR_OUTPUT := errors;;
Same(outcome[1], false);
Same(PositionSublist(said, "Parts must not increase") <> fail, true);
RefcbStop();
Same(RefcbEntry(pair, [[], [1]], [[1], []]), q);
Print("The GAP client passes.\n");

if TestPackageAvailability("hecke") = fail then
  Print("Skipped: hecke is not installed.\n");
  QuitGap(0);
fi;
LoadPackage("hecke", false);;
Same(OrderOfQ(Specht(2)), 2);
count := 0;;
for e in [2 .. 9] do
  for mu in Concatenation(List([1 .. 8], n -> ERegularPartitions(e, n))) do
    Same(RefcbRelabel(RefcbFockSpace(e, [0]), mu, "mullineux"), [MullineuxMap(e, mu)]);
    count := count + 1;
  od;
od;
Print("hecke's MullineuxMap agrees on ", count, " labels.\n");
QuitGap(0);
