export * from './state/index.ts';
export * from './tree.ts';
export { verifyMatrix, type VerifiedMatrix, type VerifyMatrixOptions } from './matrix/verify-matrix.ts';
