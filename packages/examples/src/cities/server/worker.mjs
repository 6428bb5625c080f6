import { fileURLToPath } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import { runnerImport } from 'vite';

// Node 20 cannot run TypeScript, so Vite loads it.
const { module } = await runnerImport(fileURLToPath(new URL('serve.ts', import.meta.url)), {
  logLevel: 'error',
});
await module.serve(parentPort, workerData.databaseUrl);
