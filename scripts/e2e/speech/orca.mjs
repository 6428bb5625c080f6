// Orca, with no sound. What it says is read from its debug log.
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from './desktop.mjs';

/** Orca has finished when its log has not grown for this many milliseconds. */
const QUIET = 900;
/** Marks where Orca cut itself short. A user has not heard what comes before. */
export const CUT = '✂';

const launchers = ['/usr/libexec', '/usr/lib', '/usr/lib/at-spi2-core'].map(
  (at) => `${at}/at-spi-bus-launcher`,
);

function phraseOf(line) {
  if (line.includes('Interrupting presentation')) return CUT;
  return /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+ ?)?(?:\{.*|None)?$/.exec(line)?.[1].trim();
}

export async function startOrca({ home, start, write }) {
  write('.libao', 'default_driver=null\n');
  write(
    '.config/speech-dispatcher/speechd.conf',
    'AudioOutputMethod "libao"\nAddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"\n',
  );
  write(
    '.local/share/orca/orca-customizations.py',
    `from orca import debug, settings
debug.debugFile.reconfigure(line_buffering=True)
for name in ("sayAllOnLoad", "pageSummaryOnLoad", "enableKeyEcho", "enableSound"):
    setattr(settings, name, False)
`,
  );
  start(launchers.find(existsSync), ['--launch-immediately', '--a11y=1', '--screen-reader=1']);
  start('speech-dispatcher', ['--run-single', '--timeout', '0']);
  await until('speech-dispatcher', () => existsSync(path.join(home, 'speech-dispatcher/speechd.sock')));

  const log = write('orca.log', '');
  const file = openSync(log);
  const orca = start('orca', ['--disable', 'braille', '--debug-file', log]);
  orca.once('exit', () => closeSync(file));
  /** What has been logged since the last call. */
  function read() {
    if (orca.exitCode !== null)
      throw new Error('Orca has ended. Is another one running? A user can have only one.');
    return readFileSync(file, 'utf8');
  }
  await until('Orca to speak', () => read().includes('SPEECH OUTPUT'));

  /** What Orca says from now until it falls silent. It is given up to `seconds` to say what `isComplete` waits for. */
  async function listen(isComplete = () => true, seconds = 10) {
    const end = Date.now() + seconds * 1000;
    let text = '';
    for (let lastGrown = Date.now(); ; await sleep(100)) {
      const more = read();
      text += more;
      if (more) lastGrown = Date.now();
      const phrases = text.split('\n').map(phraseOf).filter(Boolean);
      const said = phrases.filter((it, at) => it !== CUT || (at > 0 && phrases[at - 1] !== CUT)).join(' | ');
      if (Date.now() > end || (Date.now() - lastGrown > QUIET && isComplete(said))) return said;
    }
  }
  return { listen, log };
}
