// What `match: 'words'` costs beside plain text, at a million nodes. The target is twice as much at most.
// Usage: npm run bench:words
import { createTreeStore } from '../../dist/core/src/index.js';

const SIZE = 1_000_000;
const RUNS = 5;
const LIMIT = 2;

const nodes = Array.from({ length: SIZE }, (_, at) => ({ id: at, label: `Item ${at} of lot ${at % 97}` }));
for (let at = 10; at < SIZE; at++) (nodes[Math.floor(at / 10) - 1].children ??= []).push(nodes[at]);
const data = nodes.slice(0, 10);

function time(match, text) {
  const tree = createTreeStore({ data, match });
  const start = performance.now();
  tree.setFilter(text);
  if (!tree.rowCount) throw new Error(`"${text}" found nothing.`);
  const ms = performance.now() - start;
  tree.destroy();
  return ms;
}

const median = (times) => times.sort((a, b) => a - b)[RUNS >> 1];

console.log('| Text | As text | As words | Ratio |\n| --- | --- | --- | --- |');
for (const text of ['4242', 'item 4242', 'item 4242 of lot']) {
  const runs = Array.from({ length: RUNS }, () => [time('text', text), time('words', text)]);
  const [plain, words] = [0, 1].map((at) => median(runs.map((run) => run[at])));
  const ratio = words / plain;
  const verdict = ratio > LIMIT ? `, missed (${LIMIT}×)` : '';
  console.log(
    `| ${text} | ${plain.toFixed(0)} ms | ${words.toFixed(0)} ms | ${ratio.toFixed(1)}×${verdict} |`,
  );
}
