import { base64url } from 'jose';
import { StateError } from './state-error.ts';

/** What `saveState()` returns, as far as the server looks into it. */
export type SavedState = { version: number };

/** Whom and what a token is for. It opens only with the same pair, and a part left out must stay out. */
export interface StateBinding {
  /** The id of the user or of the session. */
  user?: string | number;
  /** The name of the page or of the tree. */
  view?: string;
}

/** What a sealed token and a store entry both hold. */
interface Envelope {
  state: SavedState;
  /** A digest of the binding: its size is fixed, and it puts no user id in a store. */
  bnd: string;
}

export async function sha256(text: string) {
  return base64url.encode(
    new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text))),
  );
}

function digestBinding({ user, view }: StateBinding) {
  const parts = Object.entries({ user, view }).map(([name, part]) => {
    if (part == null) return null;
    // Every object would read "[object Object]", and so all users would share one binding.
    if (typeof part === 'string' || Number.isFinite(part)) return String(part);
    throw new TypeError(
      `The ${name} of a state binding is neither a string nor a finite number. Pass its id.`,
    );
  });
  return sha256(JSON.stringify(parts));
}

/** Gives the state's JSON. Only the outside is checked: `restoreState` judges the slices and the version. */
function checkState(state: unknown, maxBytes: number) {
  if (
    typeof state !== 'object' ||
    state === null ||
    !('version' in state) ||
    !Number.isInteger(state.version)
  ) {
    throw new StateError(
      'invalid',
      'The state is not an object with a version. Pass what saveState() returned, parsed if it came as text.',
    );
  }

  let json: string;
  try {
    json = JSON.stringify(state);
  } catch (cause) {
    throw new StateError('invalid', 'The state cannot be written as JSON. Pass what saveState() returned.', {
      cause,
    });
  }

  const bytes = new TextEncoder().encode(json).length;
  if (bytes > maxBytes) {
    throw new StateError(
      'too-large',
      `The state takes ${bytes} bytes and the limit is ${maxBytes}. Leave slices out of it, or raise maxBytes.`,
    );
  }
  return json;
}

/** Real states nest a few levels. Far deeper ones overflow the stack of whatever copies them. */
const maxDepth = 500;

function checkDepth(state: unknown) {
  let level = [state];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > maxDepth) {
      throw new StateError(
        'invalid',
        `The state is nested more than ${maxDepth} deep. Pass what saveState() returned.`,
      );
    }
    level = level.flatMap((item) => (typeof item === 'object' && item !== null ? Object.values(item) : []));
  }
}

export async function wrap(state: SavedState, binding: StateBinding, maxBytes: number): Promise<Envelope> {
  // The copy holds only JSON, so nothing that is left out of the size can fail later.
  const copy = JSON.parse(checkState(state, maxBytes)) as SavedState;
  checkDepth(copy);
  return { state: copy, bnd: await digestBinding(binding) };
}

export async function unwrap(envelope: Record<string, unknown>, binding: StateBinding, maxBytes: number) {
  if (envelope.bnd !== (await digestBinding(binding))) {
    throw new StateError(
      'mismatch',
      'The state token belongs to another user or view. Pass the user and view that it was made with.',
    );
  }
  checkState(envelope.state, maxBytes);
  return envelope.state as SavedState;
}
