import { testBesideController } from './testing/beside-controller.tsx';

testBesideController();
