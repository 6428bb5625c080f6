/** Firefox caps an element at 17.9M px and Chromium at 33.5M device pixels. This fits both, at four times zoom. */
const MAX_HEIGHT = 8_000_000;

/**
 * Maps between the height that all rows would take and the height that a browser can scroll.
 * Near each end the two move together, so that the first and the last row land exactly.
 */
export function createScale(fullHeight: number, margin: number) {
  const height = Math.min(fullHeight, MAX_HEIGHT);
  const excess = fullHeight - height;
  const shareOf = (y: number, whole: number) =>
    excess ? Math.min(1, Math.max(0, (y - margin) / (whole - 2 * margin))) : 0;

  return {
    height,
    isScaled: excess > 0,
    toFull: (y: number) => y + excess * shareOf(y, height),
    toScrolled: (y: number) => Math.round(y - excess * shareOf(y, fullHeight)),
    isNearEnd: (y: number) => y < margin || y > height - margin,
  };
}
