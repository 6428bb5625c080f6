/** How long a state is kept, and how large it may be. */
export interface StateLimits {
  /** Seconds until the token expires. Default: 86,400, a day. */
  maxAge?: number;
  /** The largest state, in bytes of JSON. Default: 65,536. */
  maxBytes?: number;
}

/** Refuses a limit that would turn its check off, as `NaN` does. */
export function positiveInteger(name: string, value: number) {
  if (Number.isSafeInteger(value) && value > 0) return value;
  throw new RangeError(`${name} is ${String(value)}. Give a positive whole number, or leave it out.`);
}

export function resolveLimits({ maxAge = 86_400, maxBytes = 65_536 }: StateLimits) {
  return { maxAge: positiveInteger('maxAge', maxAge), maxBytes: positiveInteger('maxBytes', maxBytes) };
}

export function nowInSeconds() {
  return Math.floor(Date.now() / 1000);
}
