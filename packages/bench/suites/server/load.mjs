import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { printTable, showRatio } from '../../runner/tables.mjs';
import { percentile } from '../../runner/timing.mjs';
import { everywhere } from './places.mjs';
import { createRandom } from './random.mjs';

const allowedRatio = 2;
const turnSeconds = 5;
const turns = 3;
/** Slower than `searchDelay`, so that every letter is sent. */
const keyMilliseconds = 250;
const typed = ['malora', 'kisa pote', 'berino', 'dalego', 'tova ri', 'nefika'];

/** Times 50 clients that page without a pause: alone, and beside ten that submit and three that type. */
export async function runLoad({ post }, { lastBranch }) {
  const random = createRandom();
  const cursors = [];

  async function page(client) {
    // One client in five reads on through the wide branch, and the others open small ones.
    const isWide = client % 5 === 0;
    const body = isWide ? { id: 1, cursor: cursors[client] } : { id: 2 + random(lastBranch - 2) };
    const { nodes, nextCursor } = await post('/places', { op: 'children', ...body });
    assert.ok(nodes.length >= 10);
    cursors[client] = nextCursor;
  }

  async function submit(client) {
    const { rules, status } =
      client % 2 ? { rules: { max: 5 }, status: 422 } : { rules: { min: 1 }, status: 200 };
    assert.equal((await post('/places/submit', { ...everywhere, rules })).status, status);
  }

  /** Each letter aborts the search before it, as the browser does. Gives the wait after the last letter. */
  async function type() {
    const word = typed[random(typed.length)];
    const search = (length, signal) => post('/places', { op: 'search', text: word.slice(0, length) }, signal);
    for (let length = 1; length < word.length; length++) {
      const signal = AbortSignal.timeout(keyMilliseconds);
      await Promise.all([
        sleep(keyMilliseconds),
        search(length, signal).catch((error) => assert.ok(signal.aborted, error)),
      ]);
    }
    const start = performance.now();
    assert.equal((await search(word.length)).status, 200);
    return performance.now() - start;
  }

  /** Runs groups of clients for one turn, and adds the time of each action to its group's list. */
  async function run(groups) {
    const end = performance.now() + turnSeconds * 1000;
    const loop = async (act, client, times) => {
      for (let start = performance.now(); start < end; start = performance.now()) {
        times.push((await act(client)) ?? performance.now() - start);
      }
    };
    await Promise.all(
      groups.flatMap(({ count, act, times = [] }) =>
        Array.from({ length: count }, (_, client) => loop(act, client, times)),
      ),
    );
  }

  const times = { alone: [], beside: [], submits: [], searches: [] };
  // The warm-up.
  await run([
    { count: 50, act: page },
    { count: 1, act: submit },
    { count: 1, act: type },
  ]);
  for (let turn = 0; turn < turns; turn++) {
    await run([{ count: 50, act: page, times: times.alone }]);
    await run([
      { count: 50, act: page, times: times.beside },
      { count: 10, act: submit, times: times.submits },
      { count: 3, act: type, times: times.searches },
    ]);
  }
  printLoad(times);
}

function printLoad({ alone, beside, submits, searches }) {
  const row = (name, times) => [
    name,
    times.length,
    percentile(times, 0.5).toFixed(0),
    percentile(times, 0.99).toFixed(0),
  ];
  printTable(
    'Under load',
    ['Clients', 'Answers', 'Median, ms', 'p99, ms'],
    [
      row('Paging, alone', alone),
      row('Paging, beside the others', beside),
      row('Submits', submits),
      row('Searches, from the last letter', searches),
    ],
  );
  const ratio = percentile(beside, 0.99) / percentile(alone, 0.99);
  console.log(`\nRatio of paging's p99: ${showRatio(ratio, allowedRatio)}`);
}
