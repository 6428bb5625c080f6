import { Features, transform } from 'lightningcss';
import { floor } from '../browsers/floor.mjs';

/** Lightning CSS takes a version as one number, with a byte for each part. */
function packed(version) {
  const [major, minor = 0] = version.split('.').map(Number);
  return (major << 16) | (minor << 8);
}

/** The stylesheet as the oldest supported browsers need it: without nesting, and with prefixes. */
export function lowerStyles(css) {
  const { safari_ios: ios_saf, ...others } = floor;
  const versions = Object.entries({ ...others, ios_saf });
  const { code, warnings } = transform({
    filename: 'styles.css',
    code: Buffer.from(css),
    targets: Object.fromEntries(versions.map(([name, version]) => [name, packed(version)])),
    include: Features.Nesting,
    // These would be rewritten into guesses: the direction from the page's language, the scheme from a variable.
    exclude: Features.DirSelector | Features.LightDark,
  });
  if (warnings.length > 0) {
    throw new Error(warnings.map(({ message, loc }) => `styles.css:${loc.line}: ${message}`).join('\n'));
  }
  return code.toString();
}
