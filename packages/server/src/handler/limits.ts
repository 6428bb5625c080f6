/** What a handler accepts. A request past a limit gets a 4xx. */
export interface TreeLimits {
  /** Ids in one request for paths. Default: 1,000. */
  maxIds: number;
  /** Children in a page when the request names no size. Default: 100. */
  pageSize: number;
  /** The largest page that a request may ask for. Default: 1,000. */
  maxPageSize: number;
  /** Characters of search text. Default: 200. */
  maxSearchLength: number;
  /** Matches in one answer; more are cut off, and the answer says so. Default: 50. */
  maxSearchResults: number;
  /** Bytes of request body. Default: 262,144. */
  maxBodyBytes: number;
  /** Nodes in one answer, with an ancestor counted in each path that holds it. Default: 50,000. */
  maxAnswerNodes?: number;
}

/** Fills in the defaults. A limit such as `NaN` would let everything through, so it is refused. */
export function withDefaults<TLimits extends Record<keyof TLimits, number>>(
  defaults: TLimits,
  given: Partial<TLimits> = {},
): TLimits {
  const limits = { ...defaults };
  for (const name of Object.keys(defaults) as (keyof TLimits & string)[]) {
    const limit = (limits[name] = given[name] ?? defaults[name]);
    if (!Number.isSafeInteger(limit) || limit < 1) {
      throw new RangeError(`The limit ${name} is ${limit}. Give a whole number of at least 1.`);
    }
  }
  return limits;
}
