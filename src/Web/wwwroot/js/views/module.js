// The modules behind the numbers: a graded character, a restricted or induced simple module, or a Jantzen–Schaper sum.
import { counted, element, spell, typeset } from '../../drawing/drawing.js';
import { LABELLING, addressOf, addressOfLabel, only, option, typed, valueOf, without } from '../question.js';
import { parseJson } from '../tool.js';
import { MOST_TERMS, labelledTerm, list, oneRow, restOf, sum } from '../view.js';

/** @import { Label } from '../../drawing/drawing.js' */
/** @import { Question } from '../question.js' */
/** @import { View } from '../view.js' */

/** Each exponent with its coefficient, which is text if it is too long for a number. @typedef {[number, number | string][]} Pairs */
/** @typedef {{ lambda: Label, coefficient: Pairs }} Term */
/** @typedef {{ word: number[], powers?: number[], coefficient: Pairs }} WeightSpace */

const SUBJECTS = {
  D: 'character of the simple module',
  S: 'character of the Specht module',
  P: 'character of the projective module',
  R: 'character of the module of a word',
  act: 'restriction or induction of the simple module',
  jantzen: 'Jantzen–Schaper sum of the Specht module',
};

/** The tool's words for one of the subjects. @param {string} subject @param {string} label */
function wordsFor(subject, label, operators = 'e0') {
  if (subject === 'jantzen') return ['jantzen', label];
  if (subject === 'act') return ['act', operators, label.includes('D') ? label : `D(${label})`];
  return ['character', `${subject}(${label})`];
}

/** @type {View} */
export const moduleView = {
  title: 'Module',
  commands: ['character', 'jantzen', 'act'],
  takes: words => words[0] !== 'act' || words.some(word => word.includes('D')),
  action: 'Compute',
  ignores: ['twist'],
  fields: [
    { name: 'subject', label: 'Show the', choices: SUBJECTS },
    { name: 'label', label: 'of', size: 12, hint: '2,1|1' },
    { name: 'word', label: 'Only the word', size: 12, hint: '0,1,0', isShown: ({ subject }) => subject?.length === 1 },
    { name: 'operators', label: 'under', size: 8, hint: 'e0 or f1^(2)', isShown: ({ subject }) => subject === 'act' },
    { name: 'written', label: 'Convention', choices: { '': 'Fayers', kleshchev: 'Kleshchev' } },
  ],
  example: space => [
    ...wordsFor('D', space.level > 1 ? oneRow(4, space.level) : '3,2'),
    ...untwisted(space.labelling),
    ...space.characteristic,
  ],

  valuesOf(question) {
    const named = question.args.at(-1) ?? '';
    const [, letter, inner] = /^([DSPR])\(([^DSPR]*)\)$/.exec(named) ?? [named, named[0], named];
    return {
      subject: question.command === 'character' ? letter : question.command,
      label: question.command === 'character' && inner === named ? named.slice(1) : inner,
      word: valueOf(question, '--word'),
      operators: question.command === 'act' ? question.args[0] : '',
      written: valueOf(question, '--convention'),
    };
  },

  ask: ({ subject, label, word, operators, written }, space) => [
    ...wordsFor(subject, label.trim(), operators.trim() || undefined),
    ...(subject.length === 1 ? option('--word', word) : []),
    ...untwisted(space.labelling),
    ...space.characteristic,
    ...option('--convention', written),
  ],

  async show(question, tool, result) {
    const answer = await tool.answer([...without(question, ['--labels']), '--format', 'json']);
    const draw = { character, jantzen, act: branching }[question.command] ?? character;
    result.replaceChildren(...draw(question, parseJson(answer.result)));
    return answer;
  },
};

/** @param {string[]} labelling */
const untwisted = labelling => labelling.filter(word => word !== '--twisted');

/**
 * Links to what this view shows of the modules of a label.
 * @param {Question} question @param {Label} label @param {boolean} isRegular @param {string[]} characteristic
 */
export function linksToModules(question, label, isRegular, characteristic) {
  const specht = { S: 'character of S', jantzen: 'Jantzen–Schaper sum' };
  const simple = { D: 'character of D', act: 'branching of D' };
  const space = [...only(question, LABELLING), ...characteristic];
  return Object.entries({ ...specht, ...(isRegular ? simple : {}) }).flatMap(([subject, text], j) => [
    j > 0 ? ', ' : '',
    element('a', { href: addressOf([...wordsFor(subject, typed(label)), ...space]) }, text),
  ]);
}

/** As the tool writes it. @param {Pairs} pairs */
function polynomial(pairs) {
  const terms = pairs.map(([exponent, coefficient]) => {
    const power = { 0: '', 1: 'q' }[exponent] ?? `q^${exponent}`;
    const size = String(coefficient).replace('-', '');
    return `${String(coefficient).startsWith('-') ? '-' : '+'} ${size === '1' && power ? '' : size}${power}`;
  });
  return terms.join(' ').replace(/^\+ /, '').replace(/^- /, '-');
}

/** @param {Question} question @param {(Node | string)[]} title */
function heading(question, ...title) {
  const p = valueOf(question, '-p');
  return element('h2', {}, ...title, element('span', 'note', ` in characteristic ${p || 0}`));
}

/** @param {Question} question @param {string} name @param {string} letter @param {Term[]} terms */
function modules(question, name, letter, terms) {
  return sum(name, terms, ({ lambda, coefficient }) =>
    labelledTerm(polynomial(coefficient), letter, lambda, spell(lambda), addressOfLabel(question, lambda)),
  );
}

/** @param {Question} question @param {{ module: string, word?: string, terms: WeightSpace[] }} answer */
function character(question, { module, word, terms }) {
  const lines = terms.slice(0, MOST_TERMS).map(term => {
    const letters = term.word.map((i, j) => ((term.powers?.[j] ?? 1) === 1 ? i : `${i}^(${term.powers?.[j]})`));
    const name = element('th', { scope: 'row' }, ...typeset(`(${letters})`));
    return element('tr', {}, name, element('td', {}, ...typeset(polynomial(term.coefficient))));
  });
  const dimension = terms.flatMap(term => term.coefficient).reduce((total, [, c]) => total + BigInt(c), 0n);
  const summary =
    word === undefined
      ? `It has ${counted(terms.length, 'weight space')}, and dimension ${dimension}.`
      : `The weight space of this word has dimension ${dimension}.`;
  return [
    heading(question, 'The character of ', ...typeset(module)),
    element('p', 'note', `${summary} A word lists residues in the order in which their nodes are added.`),
    ...(terms.length > 0 ? [list('The weight spaces', ['Word', 'Graded dimension'], lines)] : []),
    ...restOf(terms),
  ];
}

/** @param {Question} question @param {{ terms: Term[] }} answer */
function branching(question, { terms }) {
  const [operators, simples] = question.args;
  const indexed = operators.replace(/([ef])_?(-?\d+)/g, '$1_$2');
  const meaning =
    'These are the composition factors, with q for a shift of degree. ' +
    'e_i restricts, and f_i induces and then shifts, so that the image of a simple module is self-dual.';
  return [
    heading(question, ...typeset(indexed), ' applied to ', ...typeset(simples)),
    element('p', 'note', ...typeset(meaning)),
    ...modules(question, 'The composition factors', 'D', terms),
  ];
}

/** @param {Question} question @param {{ lambda: Label, terms: Term[], simples: Term[] }} answer */
function jantzen(question, { lambda, terms, simples }) {
  const side = (/** @type {string} */ name, /** @type {string} */ letter, /** @type {Term[]} */ summands) =>
    element('section', {}, element('h3', {}, name), ...modules(question, name, letter, summands));
  return [
    heading(question, 'The Jantzen–Schaper sum of ', ...typeset(`S${spell(lambda)}`)),
    element('div', 'columns', side('In Specht modules', 'S', terms), side('In simple modules', 'D', simples)),
  ];
}
