# Our branching and Jantzen-Schaper sums against those of the package hecke, if that is installed.
# From this folder: gap -q -b --quitonbreak test-modules.g

if TestPackageAvailability("hecke") = fail then
  Print("Skipped: hecke is not installed.\n");
  QuitGap(0);
fi;
LoadPackage("hecke", false);;

# hecke must name GAP's first indeterminate before the client takes it.
Specht(2);;
Read("refcb.g");

# The terms of an answer at q = 1, and those of one of hecke's modules.
Ours := args -> Set(RefcbRun(args).terms, term -> [term.lambda[1], Sum(term.coefficient, pair -> pair[2])]);;
Theirs := x -> Set(Filtered(ListN(x!.parts, x!.coeffs, {mu, c} -> [mu, c]), term -> term[2] <> 0));;

Agree := function(args, x)
  if Ours(args) <> Theirs(x) then Error(args, " gives ", Ours(args), " but hecke ", Theirs(x)); fi;
end;;

# Where 0 < p <> e, hecke is given our valuation, and has no decomposition matrices.
CompareModules := function(e, p)
  local options, Act, H, mu, i;
  options := ["-e", e, "-p", p];
  Act := {letter, i, mu} ->
    Concatenation(["act", Concatenation(letter, String(i)), Concatenation("D", String(mu))], options);
  if p = 0 then
    H := Specht(e);
  elif p = e then
    H := Specht(e, p);
  else
    H := Specht(e, p, function(x) if x mod e <> 0 then return 0; fi; return 1 + PValuation(x / e, p); end);
  fi;
  for mu in Concatenation(List([2 .. 9], Partitions)) do
    Agree(Concatenation(["jantzen", mu], options), Schaper(H, mu));
    if p in [0, e] and IsERegular(e, mu) then
      for i in [0 .. e - 1] do
        Agree(Act("e", i, mu), RRestrictedModule(MakeSimple(H, mu), i));
        Agree(Act("f", i, mu), RInducedModule(MakeSimple(H, mu), i));
      od;
    fi;
  od;
end;;
for case in [[2, 0], [3, 0], [4, 0], [2, 2], [3, 3], [2, 3], [3, 2], [4, 3]] do
  CompareModules(case[1], case[2]);
od;
Print("hecke's Schaper, RRestrictedModule and RInducedModule agree.\n");
QuitGap(0);
