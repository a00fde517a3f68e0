// One multipartition μ: its diagram and its combinatorics, and beside them G(μ).
import { element, spell, typeset } from '../../drawing/drawing.js';
import { LABELLING, addressOf, addressOfLabel, has, only, option, typed, valueOf, without } from '../question.js';
import { Refusal, Status } from '../tool.js';
import { labelledTerm, oneRow, scrolling, sum } from '../view.js';
import { blocksOf, spellContent } from './block.js';
import { linksToModules } from './module.js';
import { stepper } from './steps.js';
import { abacus, restoreFocus, youngDiagram } from './young.js';

/** @import { Label } from '../../drawing/drawing.js' */
/** @import { Block } from '../../drawing/block.js' */
/** @import { Question } from '../question.js' */
/** @import { Tool } from '../tool.js' */
/** @import { View } from '../view.js' */

/**
 * What `info --format json` gives.
 * @typedef {object} Info
 * @property {number | 'inf'} e
 * @property {boolean} twisted
 * @property {Label} mu
 * @property {number} size
 * @property {number} weight
 * @property {boolean} regular
 * @property {boolean} coreBlock
 * @property {{ size: number, content: number[][], core?: number[] }} scopes The smallest block of the Scopes class.
 * @property {boolean} [rouquier]
 * @property {Label} [regularisation]
 * @property {number[][]} [mullineuxSymbol]
 * @property {{ row: number, column: number, component: number, residue: number }[]} goodNodes
 * @property {{ residues: number[][], beads?: number[], core?: number[], quotient?: Label }[]} components
 */

/** Beyond these, a drawing would be of no use, and would hold up the page. */
const MOST = { boxes: 400, runners: 40, sizeInSteps: 10 };

/** @type {View} */
export const multipartitionView = {
  title: 'Multipartition',
  commands: ['column', 'info'],
  draws: question => !has(question, '--at') && !/transposed/i.test(valueOf(question, '--convention')),
  action: 'Compute',
  fields: [
    { name: 'mu', label: 'Multipartition μ', size: 18, hint: '2,1|1 or ((2,1),(1))' },
    { name: 'written', label: 'Convention', choices: { '': 'Fayers', kleshchev: 'Kleshchev' } },
  ],
  example: space => ['column', oneRow(4, space.level), ...space.labelling, ...space.characteristic],
  valuesOf: question => ({ mu: question.args[0], written: valueOf(question, '--convention') }),
  ask: ({ mu, written }, space) => [
    'column',
    mu.trim(),
    ...space.labelling,
    ...space.characteristic,
    ...option('--convention', written),
  ],

  async show(question, tool, result, space) {
    const label = [...question.args, ...only(question, LABELLING)];
    /** @type {Info} */
    const info = await tool.json(['info', ...label]);
    const mullineux = info.regular ? await tool.run(['relabel', ...label, '--to', 'mullineux']) : null;
    const vector = element('section');
    const known = facts(question, info, mullineux?.result ?? '', space.characteristic);
    result.replaceChildren(element('div', 'columns', known, vector));
    restoreFocus(result);

    if (question.command === 'info') {
      vector.append(element('a', { href: addressOfLabel(question, info.mu, space.characteristic) }, 'Compute G(μ)'));
      return { status: Status.done, said: '', formats: ['text', 'json'] };
    }

    // If μ has no vector, its diagram stays, so that it can be changed.
    const answer = await tool.run([...without(question, []), '--format', 'html']);
    if (answer.status === Status.badInput) {
      vector.append(element('p', { class: 'refusal', role: 'alert' }, answer.said));
      return answer;
    }
    if (answer.status !== Status.done) throw new Refusal(answer);
    vector.append(...column(question, info.mu, blocksOf(answer.result)[0]), ...(await steps(question, info, tool)));
    return answer;
  },
};

/**
 * @param {Question} question @param {Info} info
 * @param {string} mullineux The tool's line on the image, if any.
 * @param {string[]} characteristic
 */
function facts(question, info, mullineux, characteristic) {
  const change = (/** @type {Label} */ label) => (location.hash = addressOfLabel(question, label));
  const residues = info.components.map(component => component.residues);
  const block = addressOf(['matrix', '--block', typed(info.mu), ...only(question, [...LABELLING, '-p'])]);
  const good = info.goodNodes.map(node =>
    element('span', 'node', `${node.residue}:(${node.row},${node.column},${node.component})`),
  );
  const regularised = info.regularisation;
  const hasModules = !info.twisted;
  const drawn = [
    youngDiagram(info.mu, residues, change),
    element('p', 'note', 'Each box shows its residue. Click + to add a box, or a bold corner to remove it.'),
  ];
  return element(
    'section',
    {},
    element('h2', {}, 'μ = ', ...typeset(spell(info.mu))),
    ...(info.size <= MOST.boxes ? drawn : []),
    element(
      'dl',
      {},
      ...fact('Size', String(info.size)),
      ...fact('Weight', `${info.weight}, in `, element('a', { href: block }, 'this block')),
      ...classFacts(question, info, characteristic),
      ...fact('Regular', info.regular ? 'yes, so it labels a simple module' : 'no'),
      ...fact(
        'Good nodes',
        ...(good.length > 0 ? good : ['none']),
        element('div', 'note', 'residue:(row,column,component), in turn'),
      ),
      ...(mullineux ? fact('Mullineux image', ...typeset(mullineux)) : []),
      ...(info.mullineuxSymbol ? fact('Mullineux symbol', symbol(info.mullineuxSymbol)) : []),
      ...(regularised && !info.regular ? fact('Regularisation', ...typeset(spell(regularised))) : []),
      ...(hasModules ? fact('Modules', ...linksToModules(question, info.mu, info.regular, characteristic)) : []),
      ...info.components.flatMap((component, k) =>
        componentFacts(info, component, info.mu.length > 1 ? ` ${k + 1}` : ''),
      ),
    ),
  );
}

/** @param {string} name @param {(Node | string)[]} value */
const fact = (name, ...value) => [element('dt', {}, name), element('dd', {}, ...value)];

/** @param {Question} question @param {Info} info @param {string[]} characteristic */
function classFacts(question, { scopes, coreBlock, rouquier }, characteristic) {
  const content = spellContent(scopes.content, ',') || '0:0';
  const href = addressOf(['matrix', '--content', content, ...only(question, LABELLING), ...characteristic]);
  const core = scopes.core ? [' and core ', ...typeset(spell([scopes.core]))] : [];
  return [
    ...fact('Scopes class', 'its ', element('a', { href }, 'smallest block'), ` has size ${scopes.size}`, ...core),
    ...fact('Core block', coreBlock ? 'yes' : 'no'),
    ...(typeof rouquier === 'boolean' ? fact('Rouquier block', rouquier ? 'yes' : 'no') : []),
  ];
}

/** @param {number[][]} rows */
function symbol(rows) {
  const line = (/** @type {number[]} */ row) => element('tr', {}, ...row.map(x => element('td', {}, String(x))));
  return rows[0].length > 0 ? scrolling('The symbol', element('table', 'symbol', ...rows.map(line))) : 'empty';
}

/** There is no abacus at e = ∞. @param {Info} info @param {Info['components'][0]} component @param {string} number */
function componentFacts(info, { beads, core, quotient }, number) {
  if (!beads || !core || !quotient || info.e === 'inf') return [];
  const isDrawn = info.e <= MOST.runners && info.size <= MOST.boxes;
  return [
    ...fact(`Core${number}`, ...typeset(spell([core]))),
    ...fact(`Quotient${number}`, ...typeset(spell(quotient))),
    ...(isDrawn ? fact(`Abacus${number}`, abacus(beads, info.e)) : []),
  ];
}

/** The one column of a block, a term to a line. @param {Question} question @param {Label} mu @param {Block} block */
function column(question, mu, block) {
  const terms = block.rows.flatMap((lambda, row) =>
    block.columns.flatMap((_, j) => {
      const cell = block.cellAt(row, j);
      return cell ? [{ lambda, name: block.rowName(row), coefficient: cell[0] }] : [];
    }),
  );
  const p = valueOf(question, '-p');
  const letter = element('var', {}, valueOf(question, '--basis').toUpperCase() || 'G');
  return [
    element('h2', {}, letter, ...(p ? [element('sub', {}, p)] : []), ...typeset(`${spell(mu)} =`)),
    ...sum('The terms', terms, ({ lambda, name, coefficient }) =>
      labelledTerm(coefficient, 's', lambda, name, addressOfLabel(question, lambda)),
    ),
  ];
}

/** None where the algorithm of §4 does not apply. @param {Question} question @param {Info} info @param {Tool} tool */
async function steps(question, info, tool) {
  if (info.size > MOST.sizeInSteps || ['-p', '--max-rows', '--relations'].some(name => has(question, name))) return [];
  const answer = await tool.run(['column', ...question.args, ...only(question, LABELLING), '--explain']);
  return answer.status === Status.done ? [stepper(answer.result)] : [];
}
