// Times a click in a grouped table of 171,075 cities whose functions are all inline. Usage: npm run bench:cities
import { servePage } from '../serve.mjs';
import { runSession } from '../session.mjs';

const TARGET = 50;
const steps = { row: 'Check a row', group: 'Close or open a group' };
const server = await servePage(import.meta.dirname, { minify: true });
const results = await runSession({ url: server.url, steps: Object.keys(steps), timeout: 120 });
await server.close();

console.log(`| Click, median of 5 | Time | Within ${TARGET} ms |\n|---|---|---|`);
for (const [step, title] of Object.entries(steps)) {
  const result = results[step];
  if (result.failed) process.exitCode = 1;
  console.log(
    `| ${title} | ${result.failed ?? `${result.toFixed(0)} ms`} | ${result <= TARGET ? 'yes' : 'no'} |`,
  );
}
