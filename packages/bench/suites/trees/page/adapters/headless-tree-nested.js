import headlessTree from './headless-tree.jsx';

/** headless-tree reads nodes by id. An app that holds nested data must index it first, and here that is timed. */
export default {
  dom: headlessTree.dom,
  mount: (host, data, options) => headlessTree.mount(host, headlessTree.prepare(data, options), options),
};
