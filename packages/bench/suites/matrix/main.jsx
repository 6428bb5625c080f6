import { TreeTable, useTreeMatrix } from 'espalier';
import 'espalier/styles.css';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { timeClicks } from '../../runner/page-clock.js';

/** Ten children to a node and five levels: 100,000 leaves. */
const grow = (id, depth) =>
  Array.from({ length: 10 }, (_, at) => ({
    id: id + at,
    ...(depth > 1 && { children: grow(id + at, depth - 1) }),
  }));
const data = grow('n', 5);
const leavesOf = (nodes) => nodes.flatMap((node) => (node.children ? leavesOf(node.children) : node.id));
const columns = [{ id: 'label', header: 'Resource' }];

function Page({ checks, valueMode, start }) {
  const [value, setValue] = useState(start);
  const matrix = useTreeMatrix({
    data,
    checks,
    valueMode,
    value,
    onValueChange: setValue,
    defaultExpanded: 'all',
  });
  return (
    <form>
      <TreeTable state={matrix} columns={columns} label="Permissions" name="access" height={600} />
    </form>
  );
}

/** Times the clicks on a box, each until the box of the first leaf has followed. */
async function clicks(name, check) {
  const find = (label) =>
    document.querySelector(`:is([role="checkbox"], input)[aria-label="${label}, ${check}"]`);
  const median = await timeClicks(
    () => find(name).click(),
    () => find('n00000').ariaChecked,
  );
  // The next step starts from the same value.
  flushSync(() => find(name).click());
  return median;
}

const steps = {
  leaf: () => clicks('n00000', 'c2'),
  branch: () => clicks('n0', 'c2'),
  column: () => clicks('Select all', 'c2'),
};

window.bench = {
  /** Thirty checks in chains of three. All but the first chain start fully granted. */
  prepare(_library, { valueMode }) {
    const checks = Array.from({ length: 30 }, (_, at) => ({
      id: `c${at}`,
      implies: at % 3 ? [`c${at - 1}`] : [],
      rules: { max: 100_000 },
    }));
    const all = valueMode === 'leaves' ? leavesOf(data) : data.map(({ id }) => id);
    const start = Object.fromEntries(checks.map(({ id }, at) => [id, at < 3 ? [] : [...all]]));
    flushSync(() =>
      createRoot(document.getElementById('host')).render(
        <Page checks={checks} valueMode={valueMode} start={start} />,
      ),
    );
  },
  step: (name) => steps[name](),
};
