// Times a click in a matrix of 30 checks by 100,000 leaves. Usage: npm run build && node packages/bench/matrix/run.mjs
import os from 'node:os';
import { servePage } from '../serve.mjs';
import { runSession } from '../session.mjs';

const TARGET = 50;
const steps = { leaf: 'A leaf', branch: 'A branch of 10,000', column: 'Select all' };
const server = await servePage(import.meta.dirname, { minify: true });

console.log(`Medians of 5 clicks on ${os.availableParallelism()} cores of ${os.cpus()[0].model}.`);
console.log(`\n| Value mode | Click | Time | Within ${TARGET} ms |\n|---|---|---|---|`);
for (const valueMode of ['branches', 'leaves']) {
  const results = await runSession({
    url: server.url,
    library: 'espalier',
    options: { valueMode },
    steps: Object.keys(steps),
    timeout: 120,
  });
  for (const [step, title] of Object.entries(steps)) {
    const result = results[step];
    if (result.failed) process.exitCode = 1;
    console.log(
      `| ${valueMode} | ${title} | ${result.failed ?? `${result.toFixed(0)} ms`} | ${result <= TARGET ? 'yes' : 'no'} |`,
    );
  }
}
await server.close();
