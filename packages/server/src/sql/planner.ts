/**
 * Ends a subquery of a recursive query. It limits nothing, but keeps the subquery an index look-up of its own,
 * and the planner takes a limit that it cannot read to keep a tenth of the rows. That matters because its guess
 * for a recursion is a hundred times the start, past which PostgreSQL spends 200 ms compiling a 5 ms statement.
 */
export const fence = 'limit (select null::bigint)';

/** The ids of an array as rows named `id`. The planner is not shown how many there are, for the same reason. */
export const startFrom = (ids: string) => `(select unnest((select ${ids})) as id ${fence})`;
