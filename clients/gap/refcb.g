# Canonical bases of higher-level Fock spaces in GAP, through one running `refcb serve`. It needs no package.
#
#   Read("refcb.g");
#   space := RefcbFockSpace(2, [0, 0]);;
#   RefcbEntry(space, [[], [1]], [[1], []]);     # q
#
# The tool is the one that the variable REFCB names, else the one on the path or among .NET's tools.

if not IsBound(RefcbState) then
  RefcbState := rec(stream := fail, waiting := false);
  if TestPackageAvailability("hecke") = fail or String(Indeterminate(Rationals, 1)) = "q" then
    RefcbState.q := Indeterminate(Rationals, "q");
  else
    # hecke names the first indeterminate v, and fails if that has another name already.
    RefcbState.q := Indeterminate(Rationals, "q", [Indeterminate(Rationals, 1)]);
  fi;
fi;

# Ends the tool, and so forgets what it has computed. A later question starts it again.
RefcbStop := function()
  if RefcbState.stream <> fail then
    CloseStream(RefcbState.stream);
    RefcbState.stream := fail;
  fi;
  RefcbState.waiting := false;
end;
InstallAtExit(RefcbStop);

RefcbStart := function()
  local name, tool;
  name := "refcb";
  if IsBound(GAPInfo.SystemEnvironment.REFCB) and GAPInfo.SystemEnvironment.REFCB <> "" then
    name := GAPInfo.SystemEnvironment.REFCB;
  fi;
  tool := name;
  if not '/' in name then
    tool := Filename(Concatenation(DirectoriesSystemPrograms(), [Directory("~/.dotnet/tools")]), name);
  fi;
  if tool = fail or IsExecutableFile(tool) <> true then
    ErrorNoReturn("there is no program ", name, "; unpack the archive for your platform, and put refcb on the path ",
      "or set REFCB to where it is. In a clone of ReferenceCB, packaging/build makes it: see docs/installing.md");
  fi;
  # GAP ends a child by a signal, of which the tool would complain on the user's screen.
  RefcbState.stream := InputOutputLocalProcess(DirectoryCurrent(), "/bin/sh", ["-c", "exec \"$0\" serve 2>&1", tool]);
end;

# The tool's JSON as GAP's values, with fail for null.
RefcbParse := function(text)
  local at, Skip, Text, Items, Value;
  at := 1;
  Skip := function()
    while text[at] in " ,:" do at := at + 1; od;
  end;
  Text := function()
    local result, escape;
    result := "";
    at := at + 1;
    while text[at] <> '"' do
      if text[at] <> '\\' then
        Add(result, text[at]);
      elif text[at + 1] = 'u' then
        Append(result, Encode(Unicode([IntHexString(text{[at + 2 .. at + 5]})]), "UTF-8"));
        at := at + 5;
      else
        at := at + 1;
        escape := Position("nrtbf", text[at]);
        if escape = fail then Add(result, text[at]); else Add(result, "\n\r\t\b\014"[escape]); fi;
      fi;
      at := at + 1;
    od;
    at := at + 1;
    return result;
  end;
  Items := function(last)
    local items;
    items := [];
    at := at + 1;
    Skip();
    while text[at] <> last do
      Add(items, Value());
      Skip();
    od;
    at := at + 1;
    return items;
  end;
  Value := function()
    local items, result, j, start;
    if text[at] = '"' then
      return Text();
    elif text[at] = '[' then
      return Items(']');
    elif text[at] = '{' then
      items := Items('}');
      result := rec();
      for j in [2, 4 .. Length(items)] do result.(items[j - 1]) := items[j]; od;
      return result;
    fi;
    start := at;
    while not text[at] in " ,]}" do at := at + 1; od;
    if text[start] in "tfn" then
      return [true, false, fail][Position("tfn", text[start])];
    fi;
    result := Int(text{[start .. at - 1]});
    if result = fail then
      return Float(text{[start .. at - 1]});
    fi;
    return result;
  end;
  return Value();
end;

# A value as the tool reads it. A range is written out, and an empty list is the empty partition, not a string.
RefcbSpell := function(value)
  if IsList(value) and (IsEmpty(value) or not IsString(value)) then
    return Concatenation("[", JoinStringsWithSeparator(List(value, RefcbSpell), ","), "]");
  fi;
  return String(value);
end;

# One argument as a string of JSON.
RefcbQuote := function(value)
  local result, c;
  result := "\"";
  for c in RefcbSpell(value) do
    if c in "\"\\" or IntChar(c) < 32 or IntChar(c) = 127 then
      Append(result, Concatenation("\\u00", HexStringInt(256 + IntChar(c)){[2, 3]}));
    else
      Add(result, c);
    fi;
  od;
  return Concatenation(result, "\"");
end;

# The line with which `refcb serve` answers, as a record. A refusal is an error, with the tool's message.
RefcbReply := function(args)
  local line, piece, reply;
  if RefcbState.waiting then
    # The last question was interrupted, and its answer would be taken for that of this one.
    RefcbStop();
  fi;
  if RefcbState.stream = fail then
    RefcbStart();
  fi;
  line := Concatenation("{\"args\": [", JoinStringsWithSeparator(List(args, RefcbQuote), ","), "]}\n");
  RefcbState.waiting := true;
  WriteAll(RefcbState.stream, line);
  line := "";
  repeat
    piece := ReadLine(RefcbState.stream);
    if piece = fail then
      RefcbStop();
      ErrorNoReturn("refcb serve has ended");
    fi;
    Append(line, piece);
  until EndsWith(line, "\n");
  if line[1] <> '{' then
    RefcbStop();
    ErrorNoReturn(Chomp(line));
  fi;
  RefcbState.waiting := false;
  reply := RefcbParse(line);
  if IsBound(reply.result) then
    return reply;
  fi;
  ErrorNoReturn("refcb: ", reply.error);
end;

# The JSON that `refcb ARGS` prints, as a record.
RefcbRun := args -> RefcbReply(args).result;

# RefcbFockSpace(e, charge), with e = infinity if need be; further words are options, such as "--twisted".
# With "-p", 2 the columns are the graded decomposition numbers in characteristic 2.
RefcbFockSpace := function(e, charge, options...)
  return rec(options := Concatenation(["-e", e, "-s", charge], options));
end;

RefcbAsk := function(space, args)
  return RefcbRun(Concatenation(args, space.options));
end;

# The space without some options that have a value, for a command that does not depend on them.
RefcbWithout := function(space, names)
  local IsName, IsJoined, words;
  words := space.options;
  IsName := j -> j > 0 and words[j] in names;
  IsJoined := j -> IsString(words[j]) and ForAny(names, name -> StartsWith(words[j], name));
  return rec(options := words{Filtered([1 .. Length(words)], j -> not (IsJoined(j) or IsName(j - 1)))});
end;

# Blocks and the crystal are the same in every characteristic.
RefcbLabelling := space -> RefcbWithout(space, ["-p", "--characteristic", "--at"]);

RefcbPolynomial := function(pairs)
  return Sum(pairs, pair -> pair[2] * RefcbState.q ^ pair[1], Zero(RefcbState.q));
end;

# The entries of a result are polynomials, or with "--at" rational numbers.
RefcbCoefficient := function(term)
  if IsBound(term.value) then
    return Rat(term.value);
  fi;
  return RefcbPolynomial(term.coefficient);
end;

RefcbZero := function(result)
  if IsBound(result.at) then
    return 0;
  fi;
  return Zero(RefcbState.q);
end;

RefcbPairs := terms -> List(terms, term -> [term.lambda, RefcbCoefficient(term)]);

# A list of entries [mu, lambda, coefficient], as the format gap gives it.
RefcbEntries := function(result)
  return Concatenation(List(result.columns, column ->
    List(column.terms, term -> [column.mu, term.lambda, RefcbCoefficient(term)])));
end;

# G(mu), as a list of terms [lambda, coefficient].
RefcbColumn := function(space, mu, options...)
  return List(RefcbEntries(RefcbAsk(space, Concatenation(["column", mu], options))), entry -> entry{[2, 3]});
end;

RefcbEntry := function(space, lambda, mu, options...)
  local result;
  result := RefcbAsk(space, Concatenation(["entry", lambda, mu], options));
  return Sum(RefcbEntries(result), entry -> entry[3], RefcbZero(result));
end;

# The entries that some options name, such as RefcbMatrix(space, "-n", 4) or RefcbMatrix(space, "--block", [3, 1]).
RefcbMatrix := function(space, options...)
  return RefcbEntries(RefcbAsk(space, Concatenation(["matrix"], options)));
end;

# The same as a record, with GAP's own `matrix`, and the labels of its `rows` and `columns` in the tool's order.
RefcbLabelledMatrix := function(space, options...)
  local reply, columns, sorted, places, zero, matrix, j, term;
  reply := RefcbReply(Concatenation(["matrix"], options, space.options));
  columns := reply.result.columns;
  sorted := ShallowCopy(reply.rows);
  places := [1 .. Length(sorted)];
  SortParallel(sorted, places);
  zero := RefcbZero(reply.result);
  matrix := List(sorted, row -> ListWithIdenticalEntries(Length(columns), zero));
  for j in [1 .. Length(columns)] do
    for term in columns[j].terms do
      matrix[places[PositionSorted(sorted, term.lambda)]][j] := RefcbCoefficient(term);
    od;
  od;
  return rec(rows := reply.rows, columns := List(columns, column -> column.mu), matrix := matrix);
end;

# The blocks that some options name, such as RefcbBlocks(space, "--weight", 3, "--up-to", "scopes"), as records.
RefcbBlocks := function(space, options...)
  return RefcbAsk(RefcbLabelling(space), Concatenation(["blocks"], options)).blocks;
end;

RefcbInfo := function(space, mu)
  return RefcbAsk(RefcbWithout(RefcbLabelling(space), ["--max-rows"]), ["info", mu]);
end;

# `where` is "mullineux", "untwisted" or a multicharge.
RefcbRelabel := function(space, mu, where)
  return RefcbAsk(RefcbWithout(RefcbLabelling(space), ["--max-rows"]), ["relabel", mu, "--to", where]).image;
end;

# Vectors. A list of terms will not do for one, since GAP adds lists place by place, labels and all.

if not IsBound(IsRefcbVector) then
  DeclareCategory("IsRefcbVector", IsAdditiveElementWithInverse and IsExtLElement and IsExtRElement);
  RefcbState.vectorType := NewType(NewFamily("RefcbVectors"), IsRefcbVector and IsComponentObjectRep);
fi;

# "s" for the standard basis, "G" for the canonical one, or "D" for the simple modules.
RefcbBasis := v -> v!.basis;

RefcbTerms := v -> StructuralCopy(v!.terms);

# The vector with some terms, whose labels are as the tool writes them. Like terms are collected.
RefcbCollected := function(space, basis, terms)
  local sorted, sums, term;
  sorted := ShallowCopy(terms);
  SortBy(sorted, term -> term[1]);
  sums := [];
  for term in Reversed(sorted) do
    if IsEmpty(sums) or sums[Length(sums)][1] <> term[1] then
      Add(sums, [term[1], Zero(RefcbState.q)]);
    fi;
    sums[Length(sums)][2] := sums[Length(sums)][2] + term[2];
  od;
  sums := Filtered(sums, term -> not IsZero(term[2]));
  return Objectify(RefcbState.vectorType, rec(space := space, basis := basis, terms := sums));
end;

# A label, or a list of terms that is not empty, as a sum that the tool reads.
RefcbSpellSum := function(basis, value)
  local pieces, term, name, d, j;
  if IsEmpty(value) or not IsList(value[1]) or IsEmpty(value[1]) or not IsList(value[1][1]) then
    return Concatenation(basis, "(", RefcbSpell(value), ")");
  fi;
  pieces := [];
  for term in value do
    name := Concatenation(basis, "(", RefcbSpell(term[1]), ")");
    d := CoefficientsOfLaurentPolynomial(term[2] * RefcbState.q ^ 0);
    for j in Filtered([1 .. Length(d[1])], j -> d[1][j] <> 0) do
      Add(pieces, Concatenation("(", String(d[1][j]), "*q^", String(d[2] + j - 1), ") ", name));
    od;
  od;
  if IsEmpty(pieces) then
    return "0";
  fi;
  return JoinStringsWithSeparator(pieces, " + ");
end;

# Whether a vector's basis is that of a space. G(mu) and D(mu) depend on the space, and s(mu) does not.
RefcbIsAtHome := function(v, space)
  local Words;
  Words := x -> List(RefcbWithout(x, ["--max-rows"]).options, RefcbSpell);
  return v!.basis = "s" or IsEmpty(v!.terms) or Words(v!.space) = Words(space);
end;

RefcbStandard := function(v)
  local result;
  if v!.basis = "s" or IsEmpty(v!.terms) then
    return RefcbCollected(v!.space, "s", v!.terms);
  elif v!.basis = "D" then
    ErrorNoReturn("refcb: a sum of D(mu) cannot be taken to another basis, or another space");
  fi;
  result := RefcbAsk(v!.space, ["act", "f0^0", RefcbSpellSum(v!.basis, v!.terms)]);
  return RefcbCollected(v!.space, "s", RefcbPairs(result.terms));
end;

# A vector, a text, a label, or a list of terms in the standard basis, as an argument in a space.
RefcbSpellVector := function(space, v)
  if not IsRefcbVector(v) then
    if IsString(v) and not IsEmpty(v) then
      return v;
    fi;
    return RefcbSpellSum("s", v);
  elif not RefcbIsAtHome(v, space) then
    v := RefcbStandard(v);
  fi;
  if IsEmpty(v!.terms) then
    return "0";
  fi;
  return RefcbSpellSum(v!.basis, v!.terms);
end;

# The basis vector of a label, or the vector with a list of terms, in the basis "s", "G" or "D".
RefcbVector := function(space, basis, value)
  if not basis in ["s", "G", "D"] then
    ErrorNoReturn("refcb: the basis must be \"s\", \"G\" or \"D\"");
  fi;
  return RefcbCollected(space, basis, RefcbPairs(RefcbAsk(space, ["act", "f0^0", RefcbSpellSum("s", value)]).terms));
end;

# The image under operators such as "f1^(2) f0". On a sum of simple modules, e_i restricts and f_i induces.
RefcbAct := function(space, operators, v)
  local result;
  result := RefcbAsk(space, ["act", operators, RefcbSpellVector(space, v)]);
  if result.kind = "simples" or (IsRefcbVector(v) and v!.basis = "D") then
    return RefcbCollected(space, "D", RefcbPairs(result.terms));
  fi;
  return RefcbCollected(space, "s", RefcbPairs(result.terms));
end;

RefcbExpand := function(space, v)
  return RefcbCollected(space, "G", RefcbPairs(RefcbAsk(space, ["expand", RefcbSpellVector(space, v)]).terms));
end;

RefcbShareBasis := function(u, v)
  return u!.basis = v!.basis and RefcbIsAtHome(u, v!.space);
end;

RefcbScaled := function(scalar, v)
  return RefcbCollected(v!.space, v!.basis, List(v!.terms, term -> [term[1], scalar * term[2]]));
end;

InstallMethod(\+, [IsRefcbVector, IsRefcbVector], function(u, v)
  if IsEmpty(u!.terms) then
    return v;
  elif IsEmpty(v!.terms) or RefcbShareBasis(u, v) then
    return RefcbCollected(u!.space, u!.basis, Concatenation(u!.terms, v!.terms));
  fi;
  return RefcbStandard(u) + RefcbStandard(v);
end);

InstallMethod(\=, [IsRefcbVector, IsRefcbVector], function(u, v)
  if "D" in [u!.basis, v!.basis] and not RefcbShareBasis(u, v) then
    return IsEmpty(u!.terms) and IsEmpty(v!.terms);
  fi;
  return IsEmpty((u - v)!.terms);
end);

InstallMethod(\*, [IsRingElement, IsRefcbVector], RefcbScaled);
InstallMethod(\*, [IsRefcbVector, IsRingElement], {v, scalar} -> RefcbScaled(scalar, v));
InstallMethod(AdditiveInverseMutable, [IsRefcbVector], v -> RefcbScaled(-1, v));
InstallMethod(ZeroMutable, [IsRefcbVector], v -> RefcbScaled(0, v));

InstallMethod(String, [IsRefcbVector], function(v)
  local Term;
  Term := function(term)
    if IsOne(term[2]) then
      return Concatenation(v!.basis, RefcbSpell(term[1]));
    fi;
    return Concatenation("(", String(term[2]), ")*", v!.basis, RefcbSpell(term[1]));
  end;
  if IsEmpty(v!.terms) then
    return "0";
  fi;
  return JoinStringsWithSeparator(List(v!.terms, Term), " + ");
end);
InstallMethod(PrintObj, [IsRefcbVector], function(v) Print(String(v)); end);

# The graded character of "S", "D" or "P" and a label, or of "R" and a word, as a list of terms [word, dimension].
# With a word after those, only that weight space is computed.
RefcbCharacter := function(space, letter, label, word...)
  local args;
  args := ["character", Concatenation(letter, "(", RefcbSpell(label), ")")];
  if not IsEmpty(word) then
    Append(args, Concatenation(["--word"], word));
  fi;
  return List(RefcbAsk(space, args).terms, term -> [term.word, RefcbCoefficient(term)]);
end;

# The Jantzen-Schaper sum of a Specht module, as a record of two vectors: in `spechts`, and in `simples`.
RefcbJantzen := function(space, lambda)
  local result;
  result := RefcbAsk(space, ["jantzen", lambda]);
  return rec(
    spechts := RefcbCollected(space, "s", RefcbPairs(result.terms)),
    simples := RefcbCollected(space, "D", RefcbPairs(result.simples)));
end;
