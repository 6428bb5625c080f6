// What is tried in Firefox and WebKit alike, on the pages of ../files/browsers.
import assert from 'node:assert/strict';
import { personIn } from './person.mjs';

const row = '[role=treeitem]';

async function fillForm({ click, see, press, photograph }) {
  await click('button', 'Save');
  await see('[data-part=error]', 'Pick an industry.');
  await see(`${row}:focus`);

  await click(row, 'Utilities');
  await click('button', 'Save');
  await see('[data-part=error]', 'Pick five at most.');
  await photograph('form');

  await click(row, 'Utilities');
  await press('M', 'a', 'n', 'a');
  await see(`${row}:focus`, 'Management of Companies and Enterprises');
  await press('ArrowRight', ' ', 'ArrowDown');
  await see(`${row}[aria-level="2"][aria-checked=true]`);
  await click('button', 'Save');
  await see('output', 'Saved 551111 551112 551114');
}

async function pickInTreeSelect({ click, see, press, until, photograph }) {
  const isClosed = () =>
    until('the popover to close', () => !document.querySelector('[data-part=popover] [role=treeitem]'));
  await click('#select [data-part=control]');
  await click(`#select ${row}`, 'Vegetables');
  await see(`#select ${row}[aria-checked=true]`, 'Vegetables');
  await photograph('select');
  await press('Escape');
  await isClosed();

  await press('ArrowDown');
  await see('#select input:focus');
  await press('p', 'e', 'a');
  await see('#select mark', 'Pea');
  await click(`#select ${row}`, 'Pear');
  await see(`#select ${row}[aria-checked=true]`, 'Pear');
  await click('p', 'Plain text that can be selected');
  await isClosed();
  await click('button', 'Send');
  await until('the picks to be sent', () =>
    /^Sent (Pear Leek|Leek Pear)$/.test(document.querySelector('output').textContent),
  );
}

/** The oldest supported browsers have no top layer for popovers. */
async function pickWithoutPopoverApi(person) {
  await person.evaluate(() => {
    for (const name of ['popover', 'showPopover', 'hidePopover', 'togglePopover'])
      delete HTMLElement.prototype[name];
  });
  await pickInTreeSelect({ ...person, photograph: () => person.photograph('select-without-popover') });
}

async function sweepOverRows({ see, drag, evaluate }) {
  async function sweep(from, to) {
    const at = (box, x) => ({ x: Math.round(x), y: Math.round((box.top + box.bottom) / 2) });
    await drag([
      at(from, from.left + 2),
      at(from, from.left + 20),
      at(to, to.left + 10),
      at(to, to.left + 40),
    ]);
    return evaluate(() => String(getSelection()));
  }
  const label = (text) => see('#tree [data-part=label]', text);
  assert.equal(
    await sweep(await label('Fruit'), await label('Leek')),
    '',
    'A sweep over rows selected text.',
  );
  const text = await see('p', 'Plain text that can be selected');
  assert.notEqual(await sweep(text, text), '', 'The sweep selects no text at all, so it proves nothing.');
}

async function followThePage({ see, evaluate, until, photograph }) {
  await see(row, 'Fruit');
  const lookIn = (scheme, dir) =>
    evaluate(
      (scheme, dir) => {
        document.documentElement.style.colorScheme = scheme;
        document.dir = dir;
        const part = (name) => document.querySelector(`#tree [data-id=Fruit] [data-part=${name}]`);
        const canvas = new OffscreenCanvas(1, 1).getContext('2d');
        canvas.fillStyle = getComputedStyle(document.querySelector('#tree')).color;
        canvas.fillRect(0, 0, 1, 1);
        return {
          text: canvas.getImageData(0, 0, 1, 1).data[1] < 128 ? 'dark' : 'light',
          hasBox: part('checkbox').offsetWidth >= 14,
          arrow: getComputedStyle(part('toggle').querySelector('svg')).scale,
        };
      },
      scheme,
      dir,
    );
  assert.deepEqual(await lookIn('light', 'ltr'), { text: 'dark', hasBox: true, arrow: 'none' });
  assert.deepEqual(await lookIn('dark', 'rtl'), { text: 'light', hasBox: true, arrow: '-1 1' });
  await until('children to be indented from the right', () => {
    const endOf = (id) =>
      document.querySelector(`#tree [data-id=${id}] [data-part=checkbox]`).getBoundingClientRect().right;
    return endOf('Apple') < endOf('Fruit');
  });
  await photograph('dark-rtl');
}

/** Each browser caps an element's height somewhere else, and all of them below a million rows. */
async function reachLastRow({ click, see, press, evaluate, photograph }) {
  await click(row, 'Row 1');
  await see(`${row}[aria-checked=true]`, 'Row 1');
  await press('End');
  await see(`${row}:focus`, 'Row 1000000');
  await press(' ');
  await see(`${row}[aria-checked=true]`, 'Row 1000000');

  await press('Home');
  await see(`${row}:focus`, 'Row 1');
  await evaluate(() => {
    const viewport = document.querySelector('[data-part=viewport]');
    viewport.scrollTo(0, viewport.scrollHeight);
  });
  await see(row, 'Row 1000000');
  await photograph('million');
}

const stepsByPage = [
  ['form', fillForm],
  ['views', pickInTreeSelect],
  ['views', pickWithoutPopoverApi],
  ['views', sweepOverRows],
  ['views', followThePage],
  ['million', reachLastRow],
];

/** Takes every step on a fresh page, and then throws if any has failed. */
export async function takeSteps(browser, url) {
  const person = personIn(browser);
  const failures = [];
  for (const [page, step] of stepsByPage) {
    try {
      await person.visit(`${url}/?${page}`);
      await step(person);
      assert.deepEqual(await person.errors(), []);
    } catch (error) {
      failures.push(`${step.name}: ${error.message}`);
    }
  }
  if (failures.length > 0) throw new Error(failures.join('\n'));
}
