// What other packages may import of the wire protocol. It is no part of the public API.
export {
  defaultLimits,
  TreeRequestError,
  type RemoteNode,
  type TreeRequest,
} from '../tools/remote/protocol.ts';
