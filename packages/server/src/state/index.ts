export type { KeyValueStore } from './checked-store.ts';
export type { StateBinding } from './envelope.ts';
export type { StateSecret } from './keys.ts';
export { openState, sealState, type SealOptions } from './sealed-state.ts';
export { StateError, type StateErrorCode } from './state-error.ts';
export { createStateStore, type StateStore, type StateStoreOptions } from './state-store.ts';
