import { createData } from './data.js';
import { createScreen, HEIGHT } from './screen.js';
import { steps } from './steps.js';

const adapters = import.meta.glob('./adapters/*', { import: 'default' });
const host = document.getElementById('host');
let run;

window.bench = {
  /** Untimed: loads one library, and makes the data in the shape that it takes. */
  async prepare(library, { size, fanOut = 10, rowHeight = 30, ...options }) {
    const adapter = await (adapters[`./adapters/${library}.jsx`] ?? adapters[`./adapters/${library}.js`])();
    const data = createData(size, fanOut);
    const input = adapter.prepare?.(data, options) ?? data;
    run = {
      adapter,
      data,
      rowHeight,
      expanded: options.expanded,
      screen: createScreen(host, adapter.dom),
      mount: (more) => adapter.mount(host, input, { height: HEIGHT, rowHeight, ...options, ...more }),
    };
    run.heapBefore = await window.driver('heap');
  },

  step: (name) => steps[name](run),
};
