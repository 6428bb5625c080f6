import 'espalier/styles.css';
import { createRoot } from 'react-dom/client';
import { CityPicker } from '../../../../packages/examples/src/city-picker/city-picker.tsx';
import { IndustryForm } from '../../../../packages/examples/src/forms/industry-form.tsx';
import * as scenes from './scenes.jsx';

const Scene = { ...scenes, CityPicker, IndustryForm }[location.search.slice(1)];
createRoot(document.getElementById('scene')).render(<Scene />);
