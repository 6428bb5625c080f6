import { testBesideController } from './testing/beside-controller.tsx';
import { testCellFields } from './testing/cell-fields.tsx';

testBesideController();
testCellFields();
