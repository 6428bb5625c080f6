import { needsFullCascade, VALUE_MODES } from './selection/value.ts';
import { cascadeOf, refuse, type Options } from './settings.ts';

const SELECTION_MODES = ['none', 'single', 'multiple', 'checkbox'];

/** Refuses the modes that can only be a slip in the code. */
export function checkModes({ selectionMode = 'none', valueMode = 'leaves', cascade, match }: Options): void {
  if (!SELECTION_MODES.includes(selectionMode)) {
    refuse(`\`selectionMode\` is "${selectionMode}". Use ${SELECTION_MODES.join(', ')}`);
  }
  if (!VALUE_MODES.includes(valueMode)) {
    refuse(`\`valueMode\` is "${valueMode}". Use ${VALUE_MODES.join(', ')}`);
  }
  if (typeof match === 'string' && match !== 'text' && match !== 'words') {
    refuse(`\`match\` is "${String(match)}". Use text, words or a function`);
  }
  const { down, up } = cascadeOf(cascade);
  if (selectionMode === 'checkbox' && needsFullCascade(valueMode) && !(down && up)) {
    refuse(
      `\`valueMode: '${valueMode}'\` needs the full cascade. Remove \`cascade\`, or use another value mode`,
    );
  }
}
