// What other packages may import of the review. It is no part of the public API.
export { syncReview, toggleReview } from '../features/selection/reviewing.ts';
export { describeAmbiguity } from '../features/selection/check-again.ts';
