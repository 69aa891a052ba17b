// Installs the dependencies if they are missing or out of date, so that `npm start` and `npm test` need nothing else.
import { execSync } from 'node:child_process';
import { changedAt } from './changed-at.js';

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error', { stdio: 'inherit' });
}
