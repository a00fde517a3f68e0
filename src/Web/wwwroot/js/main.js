// The page. Its address is the question; every control only goes to another address, and this shows what is there.
import { byId, element } from '../drawing/drawing.js';
import { QuestionForm } from './form.js';
import { addressOf, commandOf, has, split, wordsOf } from './question.js';
import { Refusal, Status, Stopped, Tool } from './tool.js';
import { Toolbar } from './toolbar.js';
import { verbatim } from './view.js';
import { blockView, inConvention } from './views/block.js';
import { checkView } from './views/check.js';
import { crystalView } from './views/crystal.js';
import { moduleView } from './views/module.js';
import { multipartitionView } from './views/multipartition.js';
import { userFile } from './views/user-file.js';
import { verifyView } from './views/verify.js';

/** @import { Question } from './question.js' */
/** @import { View } from './view.js' */

const VIEWS = [multipartitionView, blockView, moduleView, crystalView, checkView, verifyView];

/** These ask for the tool's own text, which no view draws. */
const VERBATIM = ['--format', '--explain', '--list'];

const tool = new Tool();
const result = byId('result');
const command = /** @type {HTMLInputElement} */ (byId('command'));
const progress = /** @type {HTMLProgressElement} */ (byId('progress'));
const form = new QuestionForm(byId('question'), submit);
const toolbar = new Toolbar(tool, runBesideTheResult);
const tabs = new Map(VIEWS.map(view => [view, element('a', {}, view.title)]));

/** The question that was last understood. @type {Question | null} */
let current = null;

/** Counts the pieces of work, so that one which has been overtaken does not touch the page. */
let latest = 0;

/** @param {string[]} words */
function go(words) {
  if (addressOf(words) === addressOf(wordsOf(location.hash))) show();
  else location.hash = addressOf(words);
}

/** @param {View} view @param {string} [changed] */
async function submit(view, changed) {
  if (changed === 'convention' && current) {
    tool.dropJob();
    go(await inConvention(current, form.values.convention, tool));
  } else {
    go(view.ask(form.values, form.space));
  }
}

/** Runs one piece of work in place of any other. @param {() => Promise<void>} work @param {(failure: unknown) => unknown} explain */
async function take(work, explain) {
  const ticket = ++latest;
  tool.dropJob();
  progress.removeAttribute('value');
  byId('work').classList.add('busy');
  try {
    await work();
  } catch (failure) {
    if (ticket === latest) await explain(failure);
  } finally {
    if (ticket === latest) {
      byId('work').classList.remove('busy');
      result.setAttribute('aria-busy', 'false');
    }
  }
}

/** @param {() => Promise<string>} work */
function runBesideTheResult(work) {
  const say = (/** @type {string} */ text) => byId('taken').replaceChildren(text);
  say('');
  take(
    async () => say(await work()),
    failure => say(reasonFor(failure)),
  );
}

/** @param {unknown} failure */
function reasonFor(failure) {
  if (failure instanceof Stopped) return 'Stopped.';
  const message = failure instanceof Error ? failure.message : String(failure);
  return failure instanceof Refusal ? message : `This could not be finished in the browser (${message}).`;
}

function show() {
  const asked = wordsOf(location.hash);
  const words = asked.length > 0 ? asked : multipartitionView.example(form.space);
  command.value = commandOf(words);
  document.title = `${words.join(' ')} – ReferenceCB`;
  result.setAttribute('aria-busy', 'true');
  byId('take').hidden = true;
  byId('said').replaceChildren();
  byId('taken').replaceChildren();
  take(
    () => answer(words),
    failure => refuse(words, failure),
  );
}

/** @param {string[]} words */
async function answer(words) {
  const ticket = latest;
  const [question, version] = await Promise.all([tool.parse(words), tool.version()]);
  byId('version').replaceChildren(`, version ${version}`);
  if (ticket !== latest) return;
  const view = VIEWS.find(each => each.commands.includes(words[0]) && (each.takes?.(words) ?? true)) ?? null;
  current = question;
  form.fill(view, question);
  markTabs(view);
  tool.file = userFile();
  const isDrawn =
    view?.commands.includes(question.command) &&
    !VERBATIM.some(name => has(question, name)) &&
    (view.draws?.(question) ?? true);
  const { status, said, formats } =
    view && isDrawn ? await view.show(question, tool, result, form.space) : await showVerbatim(words);

  // A view that has drawn what it could shows the refusal of the rest itself.
  if (status === Status.badInput && formats.length === 0) return form.blame(said, tool);
  byId('said').replaceChildren(said);
  toolbar.offer(question, formats);
}

/** @param {string[]} words */
async function showVerbatim(words) {
  const answered = await tool.answer(words);
  result.replaceChildren(verbatim(answered.result));
  return answered;
}

/** What a tab could not finish, the tool may. @param {string[]} words @param {unknown} failure */
async function refuse(words, failure) {
  const isBadInput = failure instanceof Refusal && failure.status === Status.badInput;
  const instead = [
    element('p', {}, 'The tool is much faster, and can use all of your machine:'),
    verbatim(commandOf(words)),
  ];
  const reason = element('p', { class: 'refusal', role: 'alert' }, reasonFor(failure));
  result.replaceChildren(reason, ...(isBadInput ? [] : instead));
  // A newer question stops the search for the field, and needs no word of it.
  if (failure instanceof Refusal) await form.blame(failure.message, tool).catch(() => {});
}

/** Each tab opens on an example in the space that is chosen. @param {View | null} [shown] */
function markTabs(shown) {
  for (const [view, tab] of tabs) {
    tab.href = addressOf(view.example(form.space));
    if (shown === view) tab.setAttribute('aria-current', 'page');
    else if (shown !== undefined) tab.removeAttribute('aria-current');
  }
}

tool.onProgress = fraction => (progress.value = fraction);
byId('views').append(...tabs.values());
byId('question').addEventListener('input', () => markTabs());
byId('stop').addEventListener('click', () => tool.stop());
byId('line').addEventListener('submit', event => {
  event.preventDefault();
  go(split(command.value));
});
addEventListener('hashchange', show);
markTabs();
show();
