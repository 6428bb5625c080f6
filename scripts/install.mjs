// Installs the project's dependencies, unless they are in place already.
import { installIfNeeded } from './dependencies.mjs';

installIfNeeded('.');
