import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { InputError, messageOf } from '../model/errors.ts';
import { MIGRATIONS } from './migrations.ts';

export type Workspace = Database.Database;

/** "FLSH", in the file's header, tells a workspace from other SQLite files. */
const APPLICATION_ID = 0x464c5348;
const BUSY_TIMEOUT_MS = 60_000;

/** Opens a workspace, creating it if absent and bringing it up to the current format. */
export function openWorkspace(path: string, migrations = MIGRATIONS): Workspace {
  let workspace: Workspace | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    workspace = new Database(path, { timeout: BUSY_TIMEOUT_MS });
    const format = checkedFormat(workspace, migrations.length);
    workspace.pragma('journal_mode = WAL');
    workspace.pragma('synchronous = FULL');
    if (format < migrations.length) migrate(workspace, migrations);
    return workspace;
  } catch (error) {
    workspace?.close();
    if (error instanceof InputError) throw error;
    throw new InputError(`${path} cannot be opened as a workspace (${messageOf(error)}). Choose another file.`);
  }
}

/** All of the changes are made, or none. The write lock is taken first, so that two writers queue and neither fails. */
export function inTransaction<T>(workspace: Workspace, change: () => T): T {
  return workspace.transaction(change).immediate();
}

function formatOf(workspace: Workspace): number {
  return workspace.pragma('user_version', { simple: true }) as number;
}

function checkedFormat(workspace: Workspace, newest: number): number {
  return workspace.transaction(() => {
    const empty = workspace.prepare('SELECT count(*) FROM sqlite_schema').pluck().get() === 0;
    if (!empty && workspace.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
      throw new InputError(`${workspace.name} is another program's database, not a workspace. Choose another file.`);
    }
    if (formatOf(workspace) <= newest) return formatOf(workspace);
    throw new InputError(`${workspace.name} was saved by a newer Fleetshift. Update Fleetshift to open it.`);
  })();
}

function migrate(workspace: Workspace, migrations: string[]): void {
  migrations.forEach((migration, from) =>
    inTransaction(workspace, () => {
      if (formatOf(workspace) !== from) return;
      workspace.exec(migration);
      workspace.pragma(`application_id = ${APPLICATION_ID}`);
      workspace.pragma(`user_version = ${from + 1}`);
    }),
  );
}

/** Empties the workspace. */
export function clearWorkspace(workspace: Workspace): void {
  const tables = workspace.prepare<[], string>(
    "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite_%'",
  );
  inTransaction(workspace, () => {
    for (const table of tables.pluck().all()) workspace.exec(`DELETE FROM ${table}`);
  });
}
