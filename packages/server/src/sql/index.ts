export type { AbortableSqlQuery, SqlColumns, SqlQuery, SqlSourceOptions } from './options.ts';
export { sqlSource } from './sql-source.ts';
