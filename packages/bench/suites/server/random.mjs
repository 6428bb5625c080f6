/** A function that draws a whole number below a bound. Every run draws the same numbers (Park and Miller's generator). */
export function createRandom() {
  let seed = 1;
  return (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
}
