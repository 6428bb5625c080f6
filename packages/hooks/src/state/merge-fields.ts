/** Like a spread of some objects, but their getters are carried over unread. A snapshot's may be costly. */
export function mergeFields<T>(...objects: object[]): T {
  return Object.defineProperties(
    {},
    Object.assign({}, ...objects.map(Object.getOwnPropertyDescriptors)),
  ) as T;
}
