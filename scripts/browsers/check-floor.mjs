// Fails if the package uses CSS, syntax or an API that one of the oldest supported browsers lacks. Needs no build.
import ts from 'typescript';
import { inlineStyles } from '../build/inline-styles.mjs';
import { lowerStyles } from '../build/lower-styles.mjs';
import { faultsOfCode } from './check-code.mjs';
import { faultsOfStyles } from './check-styles.mjs';
import { floor } from './floor.mjs';

const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.build.json', {}, ts.sys);
const program = ts.createProgram(fileNames, options);
const runsInBrowsers = ({ fileName }) => !/node_modules|packages\/server\//.test(fileName);

const faults = [
  // TypeScript rewrites or refuses newer syntax than its target, and these browsers know all the syntax of ES2023.
  ...(options.target > ts.ScriptTarget.ES2023 ? ['The target in tsconfig.build.json is above ES2023.'] : []),
  ...faultsOfStyles(lowerStyles(inlineStyles('packages/components/src/styles.css'))),
  ...faultsOfCode(program, program.getSourceFiles().filter(runsInBrowsers)),
];

if (faults.length > 0) {
  console.error(faults.join('\n'));
  console.error('\nDo without these, or test for them first: with @supports, `?.()`, `!`, `typeof` or `in`.');
  process.exitCode = 1;
} else {
  const browsers = Object.entries(floor).map((browser) => browser.join(' '));
  console.log(`The CSS and code use nothing that is missing in ${browsers.join(', ')}.`);
}
