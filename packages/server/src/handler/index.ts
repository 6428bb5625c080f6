export { TreeRequestError, type RemoteNode } from '../../../core/src/interface/remote.ts';
export type { TreeLimits } from './limits.ts';
export { toNodeHandler } from './node-handler.ts';
export { createTreeHandler, type TreeHandlerOptions } from './tree-handler.ts';
