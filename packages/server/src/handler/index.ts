export { TreeRequestError, type RemoteNode } from '../../../core/src/remote/protocol.ts';
export type { TreeLimits } from './limits.ts';
export { createTreeHandler, type TreeHandlerOptions } from './tree-handler.ts';
