import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const root = resolve(process.env.FLEETSHIFT_SHARED ?? '../shared');

/** Real data and the referee are kept outside the project; what needs them is skipped without them. */
export const hasShared = existsSync(join(root, 'referee.mjs'));

export const shared = (...path) => join(root, ...path);
