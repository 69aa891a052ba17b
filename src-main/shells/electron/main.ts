import { openHandler } from './open-handler.ts';
import { runShell } from './shell.ts';

// Not awaited: Electron is ready only once this module has been evaluated.
runShell(openHandler);
