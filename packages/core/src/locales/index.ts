export { en } from '../messages/en/index.ts';
