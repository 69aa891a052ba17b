// In a file of its own, so that it runs beside the other release tests: npm builds the whole project for it.
import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { expectInstalls, ROOT } from './outside.ts';

test('it installs from a git URL', () => expectInstalls(`git+${pathToFileURL(ROOT)}`));
