import { createTreeStore } from '../../../../dist/core/src/index.js';
import { digits, printTable } from '../../runner/tables.mjs';
import { median, timeOf } from '../../runner/timing.mjs';

const SIZE = 1_000_000;
/** The target: `match: 'words'` costs at most this many times what plain text does. */
const LIMIT = 2;

function createData() {
  const nodes = Array.from({ length: SIZE }, (_, at) => ({ id: at, label: `Item ${at} of lot ${at % 97}` }));
  for (let at = 10; at < SIZE; at++) {
    const parent = nodes[Math.floor(at / 10) - 1];
    parent.children ??= [];
    parent.children.push(nodes[at]);
  }
  return nodes.slice(0, 10);
}

function timeFilter(data, match, text) {
  const tree = createTreeStore({ data, match });
  const ms = timeOf(() => {
    tree.setFilter(text);
    if (!tree.rowCount) throw new Error(`"${text}" found nothing.`);
  });
  tree.destroy();
  return ms;
}

export function run({ runs }) {
  const data = createData();
  const rows = ['4242', 'item 4242', 'item 4242 of lot'].map((text) => {
    const samples = Array.from({ length: runs }, () => ({
      asText: timeFilter(data, 'text', text),
      asWords: timeFilter(data, 'words', text),
    }));
    const asText = median(samples.map((sample) => sample.asText));
    const asWords = median(samples.map((sample) => sample.asWords));
    const ratio = asWords / asText;
    const verdict = ratio > LIMIT ? `, missed (${LIMIT}×)` : '';
    return [text, `${asText.toFixed(0)} ms`, `${asWords.toFixed(0)} ms`, `${ratio.toFixed(1)}×${verdict}`];
  });
  printTable(`${digits(SIZE)} nodes, medians of ${runs}`, ['Text', 'As text', 'As words', 'Ratio'], rows);
}
