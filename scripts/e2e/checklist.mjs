/** Runs named checks and prints the outcome of each. A failure does not stop the later ones. */
export function createChecklist() {
  let passed = 0;
  let failed = 0;

  async function check(name, run) {
    try {
      await run();
      passed++;
      console.log(`ok      ${name}`);
    } catch (error) {
      failed++;
      console.log(`FAILED  ${name}\n${error.stack.replace(/^/gm, '        ')}`);
    }
  }

  /** Prints the totals, and tells whether every check passed. */
  function finish() {
    console.log(`${passed} passed, ${failed} failed`);
    return failed === 0;
  }

  return { check, finish };
}

/** Throws if a name from the command line is none of the known ones. */
export function checkNames(names, known) {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`"${unknown}" is not known. Choose from ${known.join(', ')}.`);
}
