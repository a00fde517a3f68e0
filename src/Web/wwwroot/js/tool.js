// The tool, as the page calls it. It lives in a worker, and is stopped by ending that worker and starting another.

/** @import { Question } from './question.js' */

/**
 * @typedef {object} Answer
 * @property {number} status The tool's exit status.
 * @property {string} result What it prints.
 * @property {string} said What it says besides, or why it refuses.
 * @property {string[]} formats The formats that the result can have.
 */

/** @typedef {{ name: string, bytes: Uint8Array }} UserFile */

export const Status = { done: 0, disagreement: 1, badInput: 2, pastLimit: 3 };

/** The tool's JSON. An integer that is too long for a number stays text, and so keeps every digit. @param {string} json */
export const parseJson = json => JSON.parse(json.replace(/([,:] ?)(-?\d{16,})(?=[,\]}])/g, '$1"$2"'));

/** An answer with no result. */
export class Refusal extends Error {
  /** @param {Answer} answer */
  constructor(answer) {
    super(answer.said);
    this.status = answer.status;
  }
}

/** The work was stopped, by the user or by a newer question. */
export class Stopped extends Error {}

export class Tool {
  #worker = this.#start();
  /** @type {{ resolve: (value: any) => void, reject: (reason: Error) => void, isJob: boolean }[]} */
  #waiting = [];
  /** Why the worker could not be started, if so. @type {Error | null} */
  #broken = null;

  /** Told of the fraction of a job that is done. @type {(fraction: number) => void} */
  onProgress = () => {};

  /** What `-` stands for in a command that reads a file. @type {UserFile} */
  file = { name: 'standard input', bytes: new Uint8Array() };

  /** @returns {Promise<string>} */
  version() {
    return this.#call('Version', []);
  }

  /** @param {string[]} words @returns {Promise<Question>} */
  async parse(words) {
    return JSON.parse(await this.#call('Parse', [words]));
  }

  /**
   * The options that name the same space and block in another convention.
   * @param {string[]} words @param {string} convention @returns {Promise<Record<string, string | null>>}
   */
  async restate(words, convention) {
    return JSON.parse(await this.#call('Restate', [words, convention]));
  }

  /** @param {string[]} words @returns {Promise<Answer>} */
  async run(words) {
    const [status, result, said, ...formats] = await this.#call('Run', [words, this.file.bytes, this.file.name]);

    // A job that met a limit may have taken much memory, and only a new worker gives that back.
    if (Number(status) === Status.pastLimit) this.#restart(new Stopped());
    return { status: Number(status), result, said, formats };
  }

  /** Like {@link run}, but throws a {@link Refusal} if there is no result. @param {string[]} words */
  async answer(words) {
    const answer = await this.run(words);
    if (answer.result === '' && answer.status !== Status.done) throw new Refusal(answer);
    return answer;
  }

  /** @param {string[]} words @returns {Promise<any>} */
  async json(words) {
    return JSON.parse((await this.answer([...words, '--format', 'json'])).result);
  }

  /** Ends the job in hand at once, if there is one. Any other call is short, and is left to finish. */
  dropJob() {
    if (this.#waiting.some(call => call.isJob)) this.stop();
  }

  /** Ends whatever is in hand. */
  stop() {
    if (this.#waiting.length > 0) this.#restart(new Stopped());
  }

  #start() {
    const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => {
      if ('progress' in data) this.onProgress(data.progress);
      else if ('value' in data) this.#waiting.shift()?.resolve(data.value);
      else this.#restart(new Error(data.failure));
    };
    worker.onerror = event => {
      this.#broken = new Error(event.message || 'it could not start the program');
      this.#fail(this.#broken);
    };
    return worker;
  }

  /** @param {Error} reason */
  #restart(reason) {
    this.#worker.onmessage = null;
    this.#worker.terminate();
    this.#worker = this.#start();
    this.#fail(reason);
  }

  /** @param {Error} reason */
  #fail(reason) {
    for (const call of this.#waiting.splice(0)) call.reject(reason);
  }

  /** @param {string} method @param {unknown[]} args @returns {Promise<any>} */
  #call(method, args) {
    if (this.#broken) return Promise.reject(this.#broken);
    this.#worker.postMessage({ method, args });
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject, isJob: method === 'Run' }));
  }
}
