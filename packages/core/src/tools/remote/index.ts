export { TreeRequestError, type RemoteNode } from './protocol.ts';
export { remoteTree, type RemoteTree, type RemoteTreeOptions } from './remote-tree.ts';
