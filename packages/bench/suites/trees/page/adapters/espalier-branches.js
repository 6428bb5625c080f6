import { createAdapter } from './espalier.jsx';

export default createAdapter('branches');
