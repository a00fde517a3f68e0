// What every view of the page is, and the pieces that several of them draw.
import { diagram, element, typeset } from '../drawing/drawing.js';

/** @import { Label } from '../drawing/drawing.js' */
/** @import { Question } from './question.js' */
/** @import { Answer, Tool } from './tool.js' */

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {string} label
 * @property {number} [size] The width of a field for text.
 * @property {string} [hint]
 * @property {string[]} [replaces] The fields that say the same in another way, and are emptied when this is typed in.
 * @property {Record<string, string>} [choices] For a list, the text of each value.
 * @property {(values: Values) => boolean} [isShown] False where the other fields leave this one no meaning.
 * @property {(value: string) => string[]} [probe] A command that is refused only if this value is bad.
 */

/** @typedef {Record<string, string>} Values */

/** @typedef {{ e: string[], labelling: string[], characteristic: string[], level: number }} Space */

/**
 * @typedef {object} View
 * @property {string} title
 * @property {string[]} commands The commands that it shows.
 * @property {(words: string[]) => boolean} [takes] False for a use of those commands that is not its subject.
 * @property {(question: Question) => boolean} [draws] False where the tool's own text must be shown instead.
 * @property {string} action The word on its button.
 * @property {Field[]} fields
 * @property {string[]} [ignores] The fields of the space that it has no use for.
 * @property {() => HTMLElement} [extra] A part of its form that is no field.
 * @property {(space: Space) => string[]} example The question that it opens on.
 * @property {(question: Question) => Values} valuesOf
 * @property {(values: Values, space: Space) => string[]} ask The question that its fields make.
 * @property {(question: Question, tool: Tool, result: HTMLElement, space: Space) => Promise<Omit<Answer, 'result'>>} show
 *   Draws the answer into the result, and returns what the tool said of it.
 */

/** A label with one row in its first component. @param {number} size @param {number} level */
export const oneRow = (size, level) => String(size) + '|-'.repeat(level - 1);

/** Something that may be too wide or too long, and can then be scrolled by the keys. @param {string} name @param {Node} node */
export const scrolling = (name, node) =>
  element('div', { class: 'scroll', tabindex: '0', role: 'group', 'aria-label': name }, node);

/** @param {string} name @param {string[]} heads @param {HTMLElement[]} rows */
export function list(name, heads, rows) {
  const top = element('tr', {}, ...heads.map(head => element('th', { scope: 'col' }, head)));
  return scrolling(name, element('table', 'list', element('thead', {}, top), element('tbody', {}, ...rows)));
}

/** Beyond these, a drawing would be of no use, and would hold up the page. */
export const MOST_TERMS = 500;
const MOST_BOXES_IN_A_TERM = 40;

/** Says so, if there are more terms than are drawn. @param {unknown[]} terms */
export function restOf(terms) {
  const rest = `These are the first ${MOST_TERMS} of ${terms.length} terms. Copy or download the result for them all.`;
  return terms.length > MOST_TERMS ? [element('p', 'note', rest)] : [];
}

/**
 * A sum, a term to a line.
 * @template Term
 * @param {string} name @param {Term[]} terms @param {(term: Term) => [string, ...Node[][]]} cellsOf Its sign, and its cells.
 */
export function sum(name, terms, cellsOf) {
  const lines = terms.slice(0, MOST_TERMS).map((term, j) => {
    const [sign, ...cells] = cellsOf(term);
    const all = [[j === 0 && sign === '+' ? '' : sign], ...cells];
    return element('tr', {}, ...all.map(cell => element('td', {}, ...cell)));
  });
  const drawn = terms.length > 0 ? scrolling(name, element('table', 'terms', ...lines)) : element('p', {}, '0');
  return [drawn, ...restOf(terms)];
}

/**
 * A term of a sum: a coefficient, then a letter and a label as a link, and the label's diagram.
 * @param {string} coefficient @param {string} letter @param {Label} label @param {string} name @param {string} href
 * @returns {[string, ...Node[][]]}
 */
export function labelledTerm(coefficient, letter, label, name, href) {
  const isNegative = /^-\S+$/.test(coefficient);
  const factor = coefficient.includes(' ') ? `(${coefficient})` : coefficient.replace(/^-/, '');
  const isSmall = label.flat().reduce((size, part) => size + part, 0) <= MOST_BOXES_IN_A_TERM;
  return [
    isNegative ? '−' : '+',
    factor === '1' ? [] : [element('span', {}, ...typeset(factor))],
    [element('a', { href }, element('var', {}, letter), ...typeset(name))],
    isSmall ? [diagram(label)] : [],
  ];
}

/** The text of the tool as it stands. @param {string} text */
export const verbatim = text => element('pre', { tabindex: '0' }, text);

/**
 * One element of a result in the format html. The tool has escaped every character of the user's that is in it.
 * @param {string} page @param {string} tag
 */
export function partOf(page, tag) {
  const text = page.slice(page.indexOf(`<${tag}`), page.lastIndexOf(`</${tag}>`));
  const parsed = new DOMParser().parseFromString(text, 'text/html');
  return document.adoptNode(parsed.body.children[0]);
}
