// A story's source is a template, so that the code shown follows the controls. This runs in the browser too.

/** Stands where a story spreads its args into an element. It is long, so that the formatter gives it a line. */
export const SPREAD = `args${'_'.repeat(90)}`;
/** Stands for the value of one arg. */
export const slotOf = (name) => `arg__${name}`;

const quote = (text) => (/['\\\n]/.test(text) ? JSON.stringify(text) : `'${text}'`);
const literal = (value) => (typeof value === 'string' ? quote(value) : JSON.stringify(value));

function attribute([name, value]) {
  if (value === true) return name;
  return typeof value === 'string' && !/["&\n]/.test(value)
    ? `${name}="${value}"`
    : `${name}={${literal(value)}}`;
}

/**
 * Writes args into a template. Its `spreads` list, for each spread in turn, the names that must not be written there.
 * `offByDefault` names the flags that need no mention while they are off.
 */
export function fillSource({ template, spreads, offByDefault }, args) {
  const plain = Object.entries(args).filter(
    ([name, value]) =>
      ['string', 'number', 'boolean'].includes(typeof value) &&
      !(value === false && offByDefault.includes(name)),
  );
  return template
    .replace(new RegExp(`(\\s+)${SPREAD}(\\d+)`, 'g'), (_, space, index) =>
      plain
        .filter(([name]) => !spreads[index].includes(name))
        .map((arg) => space + attribute(arg))
        .join(''),
    )
    .replace(/\barg__(\w+)/g, (_, name) => literal(args[name]) ?? 'undefined');
}
