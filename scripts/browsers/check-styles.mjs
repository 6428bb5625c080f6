import { browsersWithout, featureAt } from './support.mjs';

/** What an older browser may ignore, and why nothing is lost then. */
const HARMLESS = new Set([
  ':dir', // It stands in a forgiving :where() list, and only refines dir="auto".
  'cursor', // A phone has none.
  'forced-color-adjust', // Safari has no forced colours.
  'scrollbar-width', // The usual scrollbar shows.
]);

const FUNCTION_GROUPS = [[], ['color'], ['gradient'], ['image'], ['easing-function'], ['basic-shape']];
const all = (text, pattern) => Array.from(text.matchAll(pattern), ([, name]) => name);

/** The pseudo-classes and pseudo-elements in a selector, each as [name, feature]. */
export const featuresOfSelector = (selector) =>
  all(selector, /:([a-z][\w-]*)/g).map((name) => [`:${name}`, featureAt('css', 'selectors', name)]);

function featuresOfHead(head) {
  const [, atRule] = /^@([\w-]+)/.exec(head) ?? [];
  if (!atRule) {
    const nesting = head.includes('&') ? [['nesting', featureAt('css', 'selectors', 'nesting')]] : [];
    return [...nesting, ...featuresOfSelector(head)];
  }
  const conditions = all(head, /\(([\w-]+)/g).map((name) => [
    name,
    featureAt('css', 'at-rules', atRule, name),
  ]);
  return [[`@${atRule}`, featureAt('css', 'at-rules', atRule)], ...conditions];
}

function featuresOfDeclaration(declaration, siblings) {
  const [, property, value] = /^([\w-]+)\s*:([^]*)/.exec(declaration) ?? [];
  if (!property || HARMLESS.has(property) || /^-\w/.test(property)) return [];
  const prefixes = ['-webkit-', '-moz-'].filter((prefix) =>
    siblings.some((it) => it.startsWith(`${prefix + property}:`)),
  );
  const found = [[property, featureAt('css', 'properties', property), prefixes]];
  for (const word of all(value, /(?<![\w-])([a-z][\w-]*)/gi)) {
    // MDN dates a keyword from when its property lost the prefix.
    if (prefixes.length === 0)
      found.push([`${property}: ${word}`, featureAt('css', 'properties', property, word)]);
    if (/^AccentColor/i.test(word)) {
      found.push([word, featureAt('css', 'types', 'color', 'system-color', 'accentcolor_accentcolortext')]);
    }
  }
  for (const name of all(value, /([\w-]+)\(/g)) {
    for (const group of FUNCTION_GROUPS) found.push([`${name}()`, featureAt('css', 'types', ...group, name)]);
  }
  for (const name of all(value, /(\w+)\(\s*from /g)) {
    found.push([`${name}(from …)`, featureAt('css', 'types', 'color', name, 'relative_syntax')]);
  }
  for (const unit of all(value, /(?<![#\w])[\d.]+([a-z]+)/g))
    found.push([unit, featureAt('css', 'types', 'length', unit)]);
  return found;
}

/** What a stylesheet uses that one of the oldest supported browsers lacks. All is allowed inside `@supports`. */
export function faultsOfStyles(css) {
  const faults = [];
  const blocks = [];
  function check(found, where) {
    if (blocks.some(({ head }) => head.startsWith('@supports'))) return;
    for (const [name, feature, prefixes] of found) {
      const missing = HARMLESS.has(name) ? [] : browsersWithout(feature, prefixes);
      if (missing.length > 0) faults.push(`${name} is not in ${missing.join(', ')}: ${where}`);
    }
  }

  // Comments and strings may hold signs that look like syntax. Plain words stay, to name the rule at fault.
  const bare = css.replace(/\/\*[^]*?\*\/|"[^"]*"/g, (text) => (/^"[\w-]*"$/.test(text) ? text : ''));
  for (const [, piece, end] of bare.matchAll(/([^{};]*)([{};])/g)) {
    const text = piece.trim();
    if (end === '{') {
      blocks.push({ head: text, declarations: [] });
      check(featuresOfHead(text), text);
    } else blocks.at(-1)?.declarations.push(text);
    if (end !== '}') continue;
    const { head, declarations } = blocks.at(-1);
    check(
      declarations.flatMap((it) => featuresOfDeclaration(it, declarations)),
      head,
    );
    blocks.pop();
  }
  return [...new Set(faults)];
}
