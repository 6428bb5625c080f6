/** The oldest browsers that the package supports. The build is made for them, and `check-floor.mjs` holds it to them. */
export const floor = { chrome: '111', firefox: '115', safari: '16.4', safari_ios: '16.4' };
