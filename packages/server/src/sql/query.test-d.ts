import type { PGlite } from '@electric-sql/pglite';
import type pg from 'pg';
import type { AbortableSqlQuery, SqlSourceOptions } from './index.ts';

declare const pool: pg.Pool;
declare const db: PGlite;
declare const abortable: AbortableSqlQuery;

// A driver's own method fits, whatever its third parameter is.
export const queries: SqlSourceOptions['query'][] = [
  (text, values) => pool.query(text, values),
  (...given) => pool.query(...given),
  pool.query.bind(pool),
  (...given) => db.query(...given),
  db.query.bind(db),
  abortable,
];
