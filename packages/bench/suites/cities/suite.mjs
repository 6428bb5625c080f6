import { printClicks } from '../../runner/clicks.mjs';
import { withPage } from '../../runner/session.mjs';

const titles = { row: 'Check a row', group: 'Close or open a group' };

export async function run(flags) {
  const results = await withPage(import.meta.dirname, flags, (runSession) =>
    runSession({ name: 'cities', steps: Object.keys(titles) }),
  );
  printClicks('171,075 cities', titles, results);
}
