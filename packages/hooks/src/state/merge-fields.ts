/** Like a spread of some objects, but their getters are carried over unread. A snapshot's may be costly. */
export function mergeFields<T>(...objects: object[]): T {
  const merged = {};
  const descriptors = objects.map((object) => Object.getOwnPropertyDescriptors(object));
  Object.defineProperties(merged, Object.assign({}, ...descriptors));
  return merged as T;
}
