import {
  checkModes,
  checkOptions,
  findHints,
  guardStandIn,
  refusingActions,
} from '../../../core/src/interface/store.ts';

declare const process: { env: { NODE_ENV?: string } };

function checkRowHeight(rowHeight: number | undefined): void {
  if (rowHeight === undefined || rowHeight > 0) return;
  throw new TypeError(`Espalier: \`rowHeight\` must be a number of pixels above 0, not ${rowHeight}.`);
}

function checkView(controller: object | undefined): void {
  if (!controller) throw new TypeError('Espalier: `view` must be what `useTreeView` returned.');
}

/** The checks for slips in an app's own code. Like React's warnings, they are left out of a production build. */
export function developmentChecks() {
  try {
    if (process.env.NODE_ENV !== 'production')
      return {
        checkModes,
        checkOptions,
        checkRowHeight,
        checkView,
        findHints,
        guardStandIn,
        refusingActions,
      };
  } catch {
    // A page without a bundler has no `process`.
  }
  return undefined;
}
