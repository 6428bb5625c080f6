import { printClicks } from '../../runner/clicks.mjs';
import { withPage } from '../../runner/session.mjs';

const titles = { leaf: 'A leaf', branch: 'A branch of 10,000', column: 'Select all' };

export async function run({ parts, ...flags }) {
  const valueModes = parts.length > 0 ? parts : ['branches', 'leaves'];
  await withPage(import.meta.dirname, flags, async (runSession) => {
    for (const valueMode of valueModes) {
      const results = await runSession({
        name: valueMode,
        options: { valueMode },
        steps: Object.keys(titles),
      });
      printClicks(`A '${valueMode}' value`, titles, results);
    }
  });
}
