import { InputError } from '../model/errors.ts';
import type { Run } from '../model/run.ts';
import { packSmall, unpackSmall } from './pack.ts';
import type { Workspace } from './workspace.ts';

/** Gives the saved run's id. */
export function saveRun(workspace: Workspace, run: Run): number {
  const { summary } = run;
  const save = workspace.prepare(
    "INSERT INTO runs (made_at, day, mode, made_from, summary, run) VALUES (?, ?, ?, '{}', ?, ?)",
  );
  return Number(
    save.run(new Date().toISOString(), summary.day, summary.mode, JSON.stringify(summary), packSmall(run))
      .lastInsertRowid,
  );
}

export function readRun(workspace: Workspace, id: number): Run {
  const blob = workspace.prepare<[number], Buffer>('SELECT run FROM runs WHERE id = ?').pluck().get(id);
  if (!blob) throw new InputError(`There is no saved run ${id}. It may have been deleted.`);
  return unpackSmall(blob);
}
