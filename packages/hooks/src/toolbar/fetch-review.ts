/** Most views never need the review, so its code is fetched on demand. */
export const fetchReview = () => import('./review.ts');
