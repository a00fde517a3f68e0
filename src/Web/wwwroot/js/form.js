// The form above a result: the space, which is chosen once, and then the fields of one view.
import { element } from '../drawing/drawing.js';
import { has, option, valueOf } from './question.js';
import { Status } from './tool.js';

/** @import { Question } from './question.js' */
/** @import { Tool } from './tool.js' */
/** @import { Field, Values, View } from './view.js' */

/** @typedef {{ field: Field, input: HTMLInputElement | HTMLSelectElement, error: HTMLElement, frame: HTMLElement }} Control */

/**
 * A probe is the smallest command that takes the field's value. If the tool refuses it, this field is at fault.
 * @type {Field[]}
 */
const SPACE_FIELDS = [
  { name: 'e', label: 'e, or inf', size: 4, probe: e => ['blocks', '-n', '0', '-e', e] },
  { name: 'charge', label: 'Charge', size: 7, probe: s => ['blocks', '-n', '0', '-e', '2', ...option('-s', s)] },
  { name: 'p', label: 'Characteristic', size: 6, probe: p => ['matrix', '-n', '0', '-e', '2', ...characteristic(p)] },
  { name: 'twist', label: 'Space', choices: { '': 'untwisted', twisted: 'twisted' } },
];

/** @param {string} p */
const characteristic = p => (p.trim() === '0' ? [] : option('-p', p));

export class QuestionForm {
  /** What the fields of the space hold, from one view to the next. @type {Values} */
  #space = { e: '2', charge: '0,0', p: '0', twist: '' };
  /** @type {View | null} */
  #view = null;
  /** @type {Map<string, Control>} */
  #controls = new Map();

  /** @param {HTMLElement} node @param {(view: View, changed?: string) => void} submit */
  constructor(node, submit) {
    this.node = node;
    node.addEventListener('submit', event => {
      event.preventDefault();
      if (this.#view) submit(this.#view);
    });
    node.addEventListener('change', ({ target }) => {
      this.#space = Object.fromEntries(SPACE_FIELDS.map(({ name }) => [name, this.values[name]]));
      if (this.#view && target instanceof HTMLSelectElement) submit(this.#view, target.name);
    });
  }

  /** What is in each field now. @returns {Values} */
  get values() {
    const typed = [...this.#controls].map(([name, { input }]) => [name, input.value]);
    return { ...this.#space, ...Object.fromEntries(typed) };
  }

  /** The options of the space in the fields: those that labels depend on, and the characteristic. */
  get space() {
    const { e, charge, p, twist } = this.values;
    return {
      e: ['-e', e.trim()],
      labelling: ['-e', e.trim(), ...option('-s', charge), ...(twist ? ['--twisted'] : [])],
      characteristic: characteristic(p),
      level: charge.split(',').length,
    };
  }

  /** Shows a question in the fields of its view. With no view, there is no form. @param {View | null} view @param {Question} question */
  fill(view, question) {
    const e = valueOf(question, '-e');
    if (e) this.#space.e = e;
    if (e && question.command !== 'verify') {
      this.#space.charge = valueOf(question, '-s') || '0';
      this.#space.twist = has(question, '--twisted') ? 'twisted' : '';
    }
    if (e && question.offers.includes('-p')) this.#space.p = valueOf(question, '-p') || '0';
    if (view !== this.#view) this.#build(view);

    // If the question was not understood, the fields keep what was typed.
    const values = question.command ? { ...this.#space, ...view?.valuesOf(question) } : this.values;
    for (const [name, { field, input, frame }] of this.#controls) {
      show(input, values[name] ?? '');
      frame.hidden = !(field.isShown?.(values) ?? true);
      this.#mark(name, '');
    }
  }

  /** Puts a refusal beside the field that caused it. @param {string} reason @param {Tool} tool */
  async blame(reason, tool) {
    const controls = [...this.#controls.values()].filter(({ frame }) => !frame.hidden);
    for (const { field, input } of controls) {
      const answer = field.probe && (await tool.run(field.probe(input.value.trim())));
      if (answer && answer.status !== Status.done) return this.#mark(field.name, answer.said);
    }
    const own = controls.filter(({ field }) => !field.choices && !SPACE_FIELDS.includes(field));
    const culprit = own.find(({ input }) => input.value.trim() !== '') ?? own[0];
    if (culprit) this.#mark(culprit.field.name, reason);
  }

  /** @param {string} name @param {string} message */
  #mark(name, message) {
    const control = this.#controls.get(name);
    control?.error.replaceChildren(message);
    control?.input.setAttribute('aria-invalid', String(message !== ''));
  }

  /** @param {View | null} view */
  #build(view) {
    this.#view = view;
    this.#controls.clear();
    this.node.hidden = view === null;
    if (view === null) return;
    const space = SPACE_FIELDS.filter(field => !view.ignores?.includes(field.name));
    const fields = [...space, ...view.fields].map(field => this.#control(field));
    this.node.replaceChildren(...(view.extra ? [view.extra()] : []), ...fields, element('button', {}, view.action));
  }

  /** @param {Field} field */
  #control(field) {
    const id = `field-${field.name}`;
    const shared = { id, name: field.name, 'aria-describedby': `${id}-error` };
    const typing = { size: String(field.size), autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' };
    const choices = Object.entries(field.choices ?? {}).map(([value, text]) => new Option(text, value));
    const input = field.choices
      ? element('select', shared, ...choices)
      : element('input', { ...shared, ...typing, placeholder: field.hint ?? '' });
    input.value = this.#space[field.name] ?? '';
    const error = element('p', { class: 'error', id: `${id}-error` });
    input.addEventListener('input', () => {
      for (const [name, other] of this.#controls) {
        if (field.replaces?.includes(name)) other.input.value = '';
      }
    });
    const frame = element('div', 'field', element('label', { for: id }, field.label), input, error);
    this.#controls.set(field.name, { field, input, error, frame });
    return frame;
  }
}

/** An address may make a choice that a list does not offer. @param {HTMLInputElement | HTMLSelectElement} input @param {string} value */
function show(input, value) {
  if (input instanceof HTMLSelectElement && ![...input.options].some(choice => choice.value === value)) {
    input.add(new Option(value, value));
  }
  input.value = value;
}
