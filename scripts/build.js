// Builds dist/, unless it is newer than everything that it is built from.
import { execSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { changedAt } from './changed-at.js';

const FOLDERS = ['src-main', 'src-renderer', 'resources'];
const FILES = ['package-lock.json', 'tsconfig.json', 'vite.config.ts'];
const WRITTEN_LAST = 'dist/renderer/index.html';

const within = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
const sources = [...FILES, ...FOLDERS, ...FOLDERS.flatMap(within)];

if (changedAt(WRITTEN_LAST) <= Math.max(...sources.map(changedAt))) {
  rmSync('dist', { recursive: true, force: true });
  execSync('tsc -p src-main && vite build', { stdio: 'inherit' });
}
