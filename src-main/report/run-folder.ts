import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '../model/errors.ts';
import { planOf, type Run } from '../model/run.ts';
import { csvText } from './csv.ts';
import { movesTable, shiftsTable, startTable, travelTimesTable, tripsTable } from './run-tables.ts';

export async function writeRunFolder(run: Run, folder: string): Promise<void> {
  const { summary, scenario, played } = run;
  const pdf = async (): Promise<Uint8Array> =>
    (await import('./pdf/plan-pdf.ts')).planPdf(planOf(run), { paper: scenario.settings.paper });
  await writeFiles(folder, {
    'summary.json': `${JSON.stringify(summary, null, 2)}\n`,
    'timing.json': `${JSON.stringify({ runningSeconds: run.seconds })}\n`,
    'moves.csv': csvText(movesTable(run)),
    'trips.csv': played && csvText(tripsTable(scenario, played)),
    'travel-times.csv': csvText(travelTimesTable(scenario)),
    'start.csv': csvText(startTable(scenario)),
    'shifts.csv': csvText(shiftsTable(scenario.shifts)),
    'plan.pdf': summary.mode === 'printed' ? await pdf() : undefined,
  });
}

/** A file without content is removed, so that an earlier run's cannot be taken for this one's. */
export async function writeFiles(
  folder: string,
  files: Record<string, string | Uint8Array | undefined>,
): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    for (const [name, content] of Object.entries(files)) {
      await (content === undefined ? rm(join(folder, name), { force: true }) : writeFile(join(folder, name), content));
    }
  } catch (error) {
    throw new InputError(`Cannot write to ${folder} (${messageOf(error)}). Choose another folder.`);
  }
}
