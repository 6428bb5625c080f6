import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { sampleUrl } from '../../../../scripts/server/modules.mjs';

/** Starts app.mjs in a process with a heap of 256 MB, and gives a way to post to it. */
export async function startApp(databaseUrl) {
  const child = fork(new URL('app.mjs', import.meta.url), [await sampleUrl('server-drivers.md', 'pg')], {
    execArgv: ['--max-old-space-size=256'],
    env: { ...process.env, DATABASE_URL: databaseUrl },
  });
  const ended = once(child, 'exit');
  const [port] = await Promise.race([once(child, 'message'), ended]);
  const agent = new Agent({ keepAlive: true });

  // node:http, since `fetch` would take as much of the machine as the server does.
  const post = (path, body, signal) =>
    new Promise((resolve, reject) => {
      const read = async (response) => ({ status: response.statusCode, ...JSON.parse(await text(response)) });
      request({ host: '127.0.0.1', port, path, method: 'POST', agent, signal }, (response) =>
        resolve(read(response)),
      )
        .on('error', reject)
        .end(JSON.stringify(body));
    });

  async function close() {
    agent.destroy();
    if (child.connected) child.disconnect();
    await ended;
  }
  return { post, close };
}
