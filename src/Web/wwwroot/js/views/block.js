// The blocks of a size, or the Scopes classes of a weight, and the matrix of any of them.
import { Block } from '../../drawing/block.js';
import { MatrixView } from '../../drawing/block-view.js';
import { counted, element, spell, typeset } from '../../drawing/drawing.js';
import { addressOf, addressOfLabel, has, only, option, typed, valueOf, without } from '../question.js';
import { parseJson } from '../tool.js';
import { list, oneRow } from '../view.js';

/** @import { Label } from '../../drawing/drawing.js' */
/** @import { Question } from '../question.js' */
/** @import { Tool } from '../tool.js' */
/** @import { View } from '../view.js' */

/** @typedef {{ first: Label, size: number, weight: number, rows: number, columns: number, content: number[][] }} Summary */

/** The ways to name a block that depend on the convention. */
const NAMES = ['--block', '--core', '--weight', '--content'];

const MATRICES = {
  '': 'decomposition',
  adjustment: 'adjustment',
  cartan: 'Cartan',
  inverse: 'inverse',
  bar: 'bar involution',
  dimensions: 'simple dimensions',
  specht: 'Specht dimensions',
  quiver: 'quiver',
};

const CONVENTIONS = {
  '': 'Fayers',
  kleshchev: 'Kleshchev',
  reversed: 'reversed',
  'q-inverted': 'q inverted',
  'minus-q': 'minus q',
  transposed: 'transposed',
};

/** @type {View} */
export const blockView = {
  title: 'Block',
  commands: ['blocks', 'matrix'],
  action: 'Show',
  fields: [
    { name: 'block', label: 'The block of', size: 10, hint: '2,1|1', replaces: ['core', 'weight', 'size', 'up-to'] },
    { name: 'core', label: 'or core', size: 5, replaces: ['block', 'up-to'] },
    { name: 'weight', label: 'and weight', size: 5, replaces: ['block'] },
    { name: 'size', label: 'or all of size', size: 6, replaces: ['block', 'up-to'] },
    { name: 'up-to', label: 'Blocks', choices: { '': 'as named', scopes: 'all Scopes classes of the weight' } },
    { name: 'of', label: 'Matrix', choices: MATRICES },
    { name: 'at', label: 'Entries', choices: { '': 'graded', 1: 'at q = 1' } },
    { name: 'columns', label: 'Columns', choices: { '': 'regular', multiregular: 'multiregular', all: 'all' } },
    { name: 'convention', label: 'Convention', choices: CONVENTIONS },
  ],
  example: ({ level, labelling, characteristic }) => [
    'matrix',
    '--block',
    oneRow(level > 1 ? 4 : 7, level),
    ...labelling,
    ...characteristic,
  ],
  valuesOf: question => ({
    size: valueOf(question, '-n'),
    ...Object.fromEntries(
      ['block', 'core', 'weight', 'up-to', 'of', 'at', 'columns', 'convention'].map(name => [
        name,
        valueOf(question, `--${name}`),
      ]),
    ),
  }),

  /** A size, or the classes of a weight, ask for the list of blocks, unless something is asked of their entries. */
  ask(values, space) {
    const given = (/** @type {string[]} */ ...names) => names.flatMap(name => option(`--${name}`, values[name]));
    const blocks = values['up-to']
      ? ['--weight', values.weight.trim() || '2', ...given('up-to')]
      : [...option('-n', values.size), ...given('block', 'core', 'weight')];
    const shared = [...blocks, ...space.labelling, ...given('columns', 'convention')];
    const entries = given('of', 'at');
    if ((values.size.trim() || values['up-to']) && entries.length === 0) return ['blocks', ...shared];
    return ['matrix', ...shared, ...space.characteristic, ...entries];
  },

  show: (question, ...rest) => (question.command === 'blocks' ? showList : showMatrix)(question, ...rest),
};

/** The numbers of nodes by residue. @param {number[][]} content @param {string} between */
export const spellContent = (content, between) => content.map(pair => pair.join(':')).join(between);

/** The blocks that a result in the format html holds. @param {string} page */
export const blocksOf = page =>
  [...page.matchAll(/<script type="application\/json" class="block">([^<]*)/g)].map(
    ([, data]) => new Block(JSON.parse(data)),
  );

/**
 * The same question in another convention, which writes its charge and its block in its own way.
 * @param {Question} question @param {string} convention @param {Tool} tool
 */
export async function inConvention(question, convention, tool) {
  const restated = await tool.restate(without(question, []), convention || 'fayers');
  const replaced = ['--convention', ...(restated['-s'] ? ['-s'] : []), ...(restated['--block'] ? NAMES : [])];
  const options = Object.entries({ ...restated, '--convention': convention });
  return [...without(question, replaced), ...options.flatMap(([name, value]) => option(name, value))];
}

/** @type {View['show']} */
async function showList(question, tool, result, { characteristic }) {
  const answer = await tool.answer([...without(question, ['--labels']), '--format', 'json']);
  const rest = [
    ...only(question, ['-e', '-s', '--twisted', '--convention', '--columns', '--max-rows']),
    ...characteristic,
  ];
  /** @type {Summary[]} */
  const blocks = parseJson(answer.result).blocks;
  const areClasses = has(question, '--up-to');
  const lines = blocks.map(({ first, size, weight, rows, columns, content }) => {
    const link = element(
      'a',
      { href: addressOf(['matrix', '--block', typed(first), ...rest]) },
      ...typeset(spell(first)),
    );
    const cells = [areClasses ? size : weight, rows, columns, spellContent(content, ' ')];
    return element(
      'tr',
      {},
      element('th', { scope: 'row' }, link),
      ...cells.map(cell => element('td', {}, String(cell))),
    );
  });
  const heads = ['The block of', areClasses ? 'Size' : 'Weight', 'Rows', 'Columns', 'Nodes by residue'];
  const title = areClasses
    ? aboutClasses(question, blocks.length, rest)
    : [element('h2', {}, counted(blocks.length, 'block'))];
  result.replaceChildren(...title, list('The blocks', heads, lines));
  return answer;
}

/** @param {Question} question @param {number} count @param {string[]} space */
function aboutClasses(question, count, space) {
  const href = addressOf(['matrix', ...only(question, ['--weight', '--up-to']), ...space]);
  const about = 'The blocks of a class have the same matrix. This is the smallest of each. ';
  return [
    element('h2', {}, `${count} Scopes class${count === 1 ? '' : 'es'} of weight ${valueOf(question, '--weight')}`),
    element('p', 'note', about, element('a', { href }, 'Show all their matrices.')),
  ];
}

/** @type {View['show']} */
async function showMatrix(question, tool, result) {
  const answer = await tool.answer([...without(question, []), '--format', 'html']);
  const blocks = blocksOf(answer.result);
  const notes = has(question, '-p') ? await markCharacteristic(question, blocks, tool) : [];
  const matrix = new MatrixView(blocks, label => addressOfLabel(question, label));
  const aside = element('aside', { 'aria-label': 'The chosen entry' }, matrix.palette.legend(), matrix.panel);
  const sections = element('div', {}, ...matrix.views.map(view => view.section));
  result.replaceChildren(...notes, element('div', 'matrix', aside, sections));
  return answer;
}

/**
 * Marks the entries that differ from characteristic 0, and says so. An adjustment matrix has nothing to differ from.
 * @param {Question} question @param {Block[]} blocks @param {Tool} tool
 */
async function markCharacteristic(question, blocks, tool) {
  const plain = blocksOf((await tool.run([...without(question, ['-p', '--method']), '--format', 'html'])).result);
  if (plain.length !== blocks.length) return [];
  blocks.forEach((block, j) => block.markWhereItDiffersFrom(plain[j]));
  const count = blocks.reduce((sum, block) => sum + block.marked.size, 0);
  const text =
    count === 0 ? 'No entry differs' : `Marked in orange: ${count === 1 ? '1 entry' : `${count} entries`} that differ`;
  return [element('p', 'note', `${text} from characteristic 0.`)];
}
