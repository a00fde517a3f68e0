// Each thing that the page does, as a user does it. `.ci/page` publishes the page and runs these.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import axe from 'axe-core';
import { Visitor, compressedSize, isFirefox, tool } from './site.js';

/** These need what only Chromium lets a test control. */
const onlyChromium = { skip: isFirefox };

const scratch = mkdtempSync(path.join(tmpdir(), 'refcb-'));
let visitor, page;

before(async () => {
  visitor = await Visitor.arrive();
  page = visitor.page;
});
afterEach(() => assert.deepEqual(visitor.faults.splice(0), []));
after(async () => {
  await visitor.leave();
  rmSync(scratch, { recursive: true });
});

const count = async selector => (await page.$$(selector)).length;

/** Presses a button under the result, and gives what the page then says. */
async function presses(selector) {
  await visitor.clicks(selector);
  return visitor.text('#taken');
}

test('it opens on the example of the paper, with its command and a line to cite', async () => {
  assert.equal(await count('.terms tr'), 14);
  assert.equal(await count('.terms .diagram'), 14);
  assert.equal(await visitor.value('#command'), 'refcb column "4|-" -e 2 -s 0,0');
  await visitor.sees(/version \d+\.\d+\.\d+/, 'footer');
});

test('a label may have any spelling, and its combinatorics are shown', async () => {
  await visitor.asks({ e: '3', charge: '0', mu: '[6, 2^2]' });
  const [names, values] = [await visitor.texts('dt'), await visitor.texts('dd')];
  const facts = Object.fromEntries(names.map((name, j) => [name, values[j]]));
  assert.match(facts.Weight, /^2,/);
  assert.equal(facts.Core, '(3,1)');
  assert.equal(facts['Mullineux image'], tool('relabel 6,2,2 -e 3 --to mullineux').replaceAll('^', ''));
  assert.match(facts['Good nodes'], /0:\(1,1,1\)/);
  assert.equal(await count('.abacus .bead'), 3);
  assert.match(await visitor.text('.young'), /^012012\+20\+12\+$/);
});

test('boxes are clicked on and off, and Back and reload keep the question', async () => {
  await visitor.goes('column 2|- -e 2 -s 0,1');
  await visitor.clicks('[aria-label="Add a box to row 1 of component 2"]');
  assert.equal(await visitor.address(), 'column 2|1 -e 2 -s 0,1');
  await visitor.does(() => page.keyboard.press('Enter'));
  assert.equal(await visitor.value('#field-mu'), '2|2');
  await visitor.clicks('.young .removable');
  assert.equal(await visitor.address(), 'column 1|2 -e 2 -s 0,1');
  await visitor.does(() => page.evaluate(() => history.back()));
  await page.reload();
  await visitor.settled();
  await visitor.sees(/G\(\(2\),\(2\)\) =/);
  assert.equal(await visitor.value('#field-charge'), '0,1');
});

test('the algorithm is gone through a step at a time', async () => {
  await visitor.goes('column 6 -e 2');
  await page.click('summary');
  await visitor.sees(/^Step 3\(a\)/, '.step');
  await page.click('details button:last-of-type', { count: 2 });
  await visitor.sees(/^Step 3\(c\).*ν = \(4,2\)/s, '.step');
});

test('the space is chosen once, and a block is picked from the list of a size', async () => {
  await visitor.goes('column 2 -e 3');
  await visitor.clicks('nav a:nth-child(2)');
  await visitor.asks({ size: '5' });
  assert.deepEqual(await visitor.texts('.list tbody th'), ['(5)', '(4,1)', '(3,12)']);
  await visitor.clicks('.list a');
  assert.equal(await visitor.address(), 'matrix --block 5 -e 3 -s 0');
  assert.deepEqual(await visitor.texts('.frame td'), ['1', '·', 'q', '1', '·', 'q']);
});

test('an entry shows its polynomial and labels, and a label leads to its vector', async () => {
  await visitor.goes('matrix --core 1 --weight 2 -e 2');
  await page.hover('.frame tbody tr:last-child td');
  await visitor.sees(/^q2row λ = \(15\)column μ = \(5\)$/, '#entry');
  await page.focus('.frame');
  await page.keyboard.press('ArrowRight');
  await visitor.sees(/^0row λ = \(15\)column μ = \(3,2\)$/, '#entry');
  await visitor.clicks('#entry a');
  assert.equal(await visitor.address(), 'column 1,1,1,1,1 -e 2');
});

test('a block is switched to q = 1, to a derived matrix, and to another convention', async () => {
  await visitor.goes('matrix --block 2|- -e 3 -s 0,1');
  const graded = await visitor.texts('.frame td');
  await visitor.chooses('convention', 'kleshchev');
  assert.match(await visitor.address(), /-s -1,0 --block \(∅,\(1\^2\)\)/);
  assert.deepEqual(await visitor.texts('.frame td'), graded);
  await visitor.chooses('at', '1');
  assert.deepEqual(new Set(await visitor.texts('.frame td')), new Set(['1', '·']));
  await visitor.chooses('of', 'cartan');
  assert.deepEqual(await visitor.texts('.frame td'), ['2', '1', '1', '2']);
});

test('in characteristic p, the entries that differ stand out', async () => {
  await visitor.goes('matrix --block 5 -e 2');
  await visitor.asks({ p: '2' });
  assert.deepEqual(await visitor.texts('td.marked'), ['1', '2q', 'q2']);
  await visitor.sees(/3 entries that differ from characteristic 0/);
  await visitor.asks({ p: '0' });
  assert.equal(await count('td.marked'), 0);
});

test('a large block is a picture that scrolls and zooms', async () => {
  await visitor.goes('matrix --block 14|- -e 2 -s 0,0');
  const height = () => page.$eval('.frame', frame => frame.scrollHeight);
  const unzoomed = await height();
  await page.click('[aria-label="Zoom out"]');
  assert.ok((await height()) < unzoomed);
  await page.$eval('.frame', frame => frame.scrollTo(0, frame.scrollHeight));
  await page.waitForFunction(() => {
    const canvas = document.querySelector('canvas');
    return new Set(new Uint32Array(canvas.getContext('2d').getImageData(0, 0, 400, 400).data.buffer)).size > 4;
  });
  await page.hover('canvas');
  await visitor.sees(/row λ = \(∅,/, '#entry');
});

test('the Scopes classes of a weight are listed, and lead to their matrices in the characteristic', async () => {
  await visitor.goes('matrix --block 5 -e 3 -p 2');
  await visitor.chooses('up-to', 'scopes');
  await visitor.sees(/^5 Scopes classes of weight 2/);
  await visitor.asks({ weight: '3' });
  assert.equal(await count('.list tbody tr'), 12);
  await visitor.asks({ weight: '1' });
  await visitor.clicks('#result .note a');
  assert.equal(await visitor.address(), 'matrix --weight 1 --up-to scopes -e 3 -s 0 -p 2');
  assert.deepEqual(await visitor.texts('.frame td'), ['1', '·', 'q', '1', '·', 'q']);
  await visitor.asks({ p: '0', block: '4' });
  assert.equal(await visitor.address(), 'matrix --block 4 -e 3 -s 0');
});

test('a multipartition leads to the smallest block of its class, and to its modules', async () => {
  await visitor.goes('info 9,4,2,1^3 -e 3');
  await visitor.sees(/smallest block has size 8 and core \(2\)Core blocknoRouquier blockno/, 'dl');
  await visitor.clicks('dl a[href*="content"]');
  assert.equal((await visitor.texts('.frame tbody th'))[0], '(8)');
  await visitor.goes('column 5 -e 2 -p 2');
  await visitor.clicks('dl a[href^="#jantzen"]');
  assert.equal(await visitor.address(), 'jantzen 5 -e 2 -p 2');
});

test('a character is a table of weight spaces, of which one can be asked alone', async () => {
  await visitor.goes('column 2 -e 2');
  await visitor.clicks('nav a:nth-child(3)');
  assert.deepEqual(await visitor.texts('.list tbody tr'), ['(0,1,0,1,0)1', '(0,1,1,0,0)q−2 + 2 + q2']);
  await visitor.sees(/2 weight spaces, and dimension 5\./);
  await visitor.asks({ p: '2' });
  await visitor.sees(/in characteristic 2.*1 weight space, and dimension 4\./);
  await visitor.chooses('subject', 'S');
  await visitor.asks({ p: '0', word: '0,1^(2),0,0' });
  assert.deepEqual(await visitor.texts('.list tbody tr'), ['(0,1(2),0,0)q−1 + q']);
});

test('a dimension keeps all its digits', async () => {
  const line = `character R(${'0,'.repeat(13)}0) --word ${'0,'.repeat(13)}0 -e 2 -s ${'0,'.repeat(13)}0`;
  await visitor.goes(line);
  await visitor.sees(new RegExp(`dimension ${87178291200n ** 2n}\\.`));
  const greatest = tool(line)
    .match(/\d{19,}/g)
    .at(-1);
  assert.notEqual(String(Number(greatest)), greatest);
  await visitor.sees(new RegExp(`${greatest}q`), '.list td');
});

test('a simple module is restricted, and a Specht module has its Jantzen–Schaper sum', async () => {
  await visitor.goes('character D(4,2,1) -e 3');
  await visitor.chooses('subject', 'act');
  assert.deepEqual(await visitor.texts('.terms tr'), ['D(5,1)', '+(q−1 + q)D(4,12)', '+D(3,2,1)']);
  assert.equal(await count('.field:not([hidden]) #field-word'), 0);
  await visitor.asks({ label: '1,1,1' });
  await visitor.sees(/regular/, '#field-label-error');
  await visitor.goes('jantzen 3,2 -e 2');
  assert.equal(await count('.terms'), 0);
  await visitor.asks({ p: '2' });
  assert.deepEqual(await visitor.texts('.terms tr'), ['S(5)', 'D(5)']);
  await visitor.goes('jantzen 1,1,1 -e 3');
  assert.deepEqual(await visitor.texts('.terms tr'), ['−S(3)', '+S(2,1)', 'D(2,1)']);
});

test('the vertices of the crystal are links', async () => {
  await visitor.goes('crystal -n 3 -e 2 -s 0,1');
  assert.equal(await count('svg a'), JSON.parse(tool('crystal -n 3 -e 2 -s 0,1 --format json')).vertices.length);
  await visitor.clicks('svg a[href*="2%7C1"] rect');
  assert.equal(await visitor.address(), 'column 2|1 -e 2 -s 0,1');
});

test('a pasted file is marked claim by claim, stays text, and outlives a reload', async () => {
  await visitor.goes('check - -e 3');
  await visitor.sees(/never leaves your machine/, '#question');
  await visitor.types('#text', 'G(3) = s(3) + q s(2,1)\nG(2,1) = s(2,1) + 2q s(1,1,1)\n# <img src=x>');
  await visitor.clicks('#question > button');
  await page.reload();
  await visitor.settled();
  assert.deepEqual(await visitor.texts('.source b'), ['agrees', 'differs']);
  await visitor.sees(/expected q, found 2q/, '.source .differs');
  await visitor.sees(/<img src=x>/, '.source');
  assert.equal(await count('img'), 0);
});

test('a file is checked as soon as it is chosen or dropped', async () => {
  const table = tool('matrix -e 2 -s 0,1 -n 3 --format csv');
  writeFileSync(path.join(scratch, 'table.csv'), table);
  await visitor.goes('check -');
  await visitor.does(async () => (await page.$('[type=file]')).uploadFile(path.join(scratch, 'table.csv')));
  await visitor.sees(/table\.csv: agrees/);
  const drop = (place, text) => {
    const event = new Event('drop', { cancelable: true });
    place.dispatchEvent(Object.assign(event, { dataTransfer: { files: [new File([text], 'dropped.csv')] } }));
  };
  await visitor.does(() => page.$eval('.file', drop, table.replace('q^2', 'q^3')));
  await visitor.sees(/dropped\.csv: differs/);
});

test('the statements hold, and the printed signs give a counterexample', async () => {
  await visitor.goes('verify -e 3 --level 2 --max-size 1');
  await visitor.sees(/hold: [1-9]\d*; that fail: 0;/, '#result h2');
  await visitor.chooses('signs', 'printed');
  await visitor.sees(/that fail: [1-9]/, '#result h2');
  await visitor.sees(/bar after f0 gives/);
});

test('a result is confirmed, and the page says by what', async () => {
  await visitor.goes('column 2,1|1 -e 2 -s 0,0');
  assert.match(await presses('#confirm'), /These routes agree: engine, algorithm, .*wedge/);
  await visitor.goes('matrix -n 6 -e 2 -s 0,0');
  assert.match(await presses('#confirm'), /The audit confirmed \d+ blocks/);
});

test('a result is copied or downloaded as the tool writes it', onlyChromium, async () => {
  const line = 'matrix --block 4 -e 2';
  const session = await visitor.browser.target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: scratch, eventsEnabled: true });
  await session.send('Browser.grantPermissions', { permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'] });
  await visitor.goes(line);
  for (const format of ['latex', 'csv', 'json', 'sage']) {
    await page.select('#format', format);
    assert.equal(await presses('#copy'), 'Copied.');
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), tool(`${line} --format ${format}`));
  }
  const saved = new Promise(done => session.on('Browser.downloadProgress', x => x.state === 'completed' && done()));
  await presses('#download');
  await saved;
  assert.equal(readFileSync(path.join(scratch, 'matrix.sage'), 'utf8'), tool(`${line} --format sage`));
});

test("the page's JSON is the tool's, byte for byte", async () => {
  const lines = [
    'column 4|- -e 2 -s 0,0 --format json',
    'matrix -n 0..8 -e 2 -s 0,1 --columns all --format json',
    'matrix -n 12 -e 2 -s 0,0 --format digest',
    'matrix -n 6 -e 3 -s 0,2,-1 --twisted --columns all --format digest',
    'matrix -n 7 -e 2 --of inverse --at 1/2 --convention kleshchev --format json',
    'matrix -n 10 -e 2 -p 2 --format json',
    'entry 6,4,3,2,2,1 8,6,4 -e 2 --format json',
    'entry 3,1,1 5 -e 2 --method kl --format json',
    'bar 1|1 -e 3 -s 3,0 --twisted --method wedge --format json',
    'row 2|1|1 -e inf -s 0,1,0 --format json',
    'gram 3,2 --word 0,1,0,1,0 -e 2 --format json',
    'info 3,1|2 -e 3 -s 0,1 --format json',
    'blocks -n 6 -e 3 --format json',
    'act f0^(2)f1 2,1 -e 2 --format json',
    'expand s(3,1) -e 2 --format json',
    'verify trunc -e 2 --level 2 --max-size 2 --format json',
  ];
  for (const line of lines) {
    await visitor.goes(line);
    assert.equal(await visitor.text(), tool(line), line);
  }
});

test('any other command can be typed, but none that needs files', async () => {
  await visitor.types('#command', 'refcb act "f1 f0" - -e 2');
  await visitor.does(() => page.keyboard.press('Enter'));
  assert.equal(await visitor.text(), 's(2) + q s(1^2)\n');
  for (const line of ['golden here', 'matrix -n 2 -e 2 --store here', 'column 2 -e 2 -o here', 'serve', 'check here']) {
    await visitor.goes(line);
    await visitor.sees(/page/, '.refusal');
  }
});

test('bad input is explained beside its field, and nothing typed is lost', async () => {
  await visitor.goes('column 2 -e 2');
  for (const [name, bad, good] of [
    ['e', '1', '2'],
    ['charge', '0,x', '0'],
    ['p', '4', '0'],
    ['mu', '1, 2', '2'],
  ]) {
    await visitor.asks({ [name]: bad });
    assert.deepEqual(await page.$$eval('[aria-invalid=true]', fields => fields.map(x => [x.name, x.value])), [
      [name, bad],
    ]);
    await visitor.sees(/\w/, `#field-${name}-error`);
    await visitor.types(`#field-${name}`, good);
  }
});

test('text from a link stays text, also in the command to paste', async () => {
  await visitor.load('column <img/src=x/onerror=alert(1)>$(id) -e 2');
  await visitor.sees(/<img/, '.refusal');
  assert.equal(await count('img'), 0);
  assert.equal(await visitor.value('#command'), "refcb column '<img/src=x/onerror=alert(1)>$(id)' -e 2");
});

test('Stop ends a long job, gives the command, and leaves the page usable', async () => {
  await page.evaluate(() => (location.hash = 'matrix -n 24 -e 2 -s 0,0 --format summary'));
  await page.waitForFunction(() => document.querySelector('progress').position >= 0);
  await visitor.clicks('#stop');
  await visitor.sees(/Stopped\..*refcb matrix -n 24/s);
  await visitor.goes('column 2 -e 2');
  assert.equal(await count('.terms tr'), 2);
});

test('a job past a limit is refused, with the command to run instead', async () => {
  await visitor.goes('matrix -n 200 -e 2');
  await visitor.sees(/limit.*refcb matrix -n 200 -e 2/s);
});

test('no view has a serious finding of axe, or is wider than a phone, in light or dark', onlyChromium, async () => {
  const lines = [
    'column 3,1|2 -e 3 -s 0,1',
    'column 1,2 -e 2',
    'blocks -n 5 -e 2 -s 0,0',
    'matrix --block 7 -e 2 -p 2',
    'matrix --block 10|- -e 2 -s 0,0',
    'blocks --weight 2 --up-to scopes -e 3',
    'column 6,4,1 -e 3',
    'character P(5) -e 2',
    'act f1 D(4,2,1) -e 3',
    'jantzen 2,2,1,1 -e 2 -p 2',
    'crystal -n 4 -e 2 -s 0,1',
    'check -',
    'verify commutes trunc -e 3 --level 2 --max-size 1 --relations printed',
    'row 3,1,1 -e 2',
  ];
  await page.setViewport({ width: 360, height: 740 });
  await page.evaluate(axe.source);
  for (const line of lines) {
    await visitor.goes(line);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), line);
    for (const value of ['light', 'dark']) {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
      const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
      assert.deepEqual(
        serious.map(({ id, nodes }) => `${line}, ${value}: ${id} at ${nodes[0].target}`),
        [],
      );
    }
  }
});

test('all of the page is at most 5 MB with gzip', () => {
  assert.ok(compressedSize() <= 5_000_000, `${compressedSize()} bytes`);
});
