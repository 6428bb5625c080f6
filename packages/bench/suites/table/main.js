import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { time } from '../../runner/page-clock.js';
import { createRows } from './rows.js';

const adapters = import.meta.glob('./*.jsx');
const host = document.getElementById('host');
/** How many rows from the top must be right for a step to count as done. */
const CHECKED_ROWS = 12;
let adapter, rows, root, heapBefore;

const shown = () => [...host.querySelectorAll('[data-part=row]')];
const partOf = (at, part) => shown()[at]?.querySelector(`[data-part=${part}]`);
const render = (groupBy) => flushSync(() => root.render(createElement(adapter.View, { rows, groupBy })));
const namesOf = (list) => list.slice(0, CHECKED_ROWS).map(({ name }) => name);
const inRegion = (region) => rows.filter((row) => row.region === region);

function shows(labels, from = 0) {
  return labels.every((label, at) => partOf(from + at, 'label')?.textContent === label);
}

/** The libraries may order their groups differently, so the rows are checked under whichever comes first. */
function sortBy(id, keyOf) {
  const regions = [...new Set(rows.map(({ region }) => region))];
  const tops = new Map(regions.map((it) => [it, namesOf(inRegion(it).sort((a, b) => keyOf(a) - keyOf(b)))]));
  const heading = host.querySelector(`[data-part=header-cell][data-column=${id}]`);
  return time(
    () => heading.click(),
    () => shows(tops.get(partOf(0, 'label').textContent), 1),
  );
}

const steps = {
  mount() {
    root = createRoot(host);
    const top = namesOf(rows);
    return time(
      () => render([]),
      () => shows(top),
    );
  },
  group() {
    const members = inRegion(rows[0].region);
    const top = [rows[0].region, ...namesOf(members)];
    const sum = members.reduce((total, { quantity }) => total + quantity, 0);
    const shownSum = () => shown()[0].querySelector('[data-column=quantity]').textContent.replaceAll(',', '');
    return time(
      () => render(['region']),
      () => shows(top) && shownSum() === String(sum),
    );
  },
  sortNumbers: () => sortBy('price', ({ price }) => price),
  sortText: () => sortBy('name', ({ name }) => Number(name.slice(5))),
  toggleRow: () =>
    time(
      () => partOf(3, 'checkbox').click(),
      () => adapter.isChecked(partOf(3, 'checkbox')),
    ),
  collapse: () =>
    time(
      () => partOf(0, 'toggle').click(),
      () => partOf(1, 'label').textContent.startsWith('Region') && Boolean(partOf(CHECKED_ROWS, 'label')),
    ),
  heap: async () => (await window.driver('heap')) - heapBefore,
};

window.bench = {
  async prepare(library, { size }) {
    adapter = await adapters[`./${library}.jsx`]();
    rows = createRows(size);
    heapBefore = await window.driver('heap');
  },
  step: (name) => steps[name](),
};
