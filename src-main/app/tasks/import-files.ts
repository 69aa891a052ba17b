import { readFile } from '../../import/read-file.ts';
import { InputError } from '../../model/errors.ts';
import type { ImportReport } from '../../model/import-report.ts';
import type { ReportProgress } from '../../model/progress.ts';
import type { Reading } from '../../model/reading.ts';
import { sum } from '../../model/statistics.ts';
import { counted, listed } from '../../model/words.ts';
import { addImport, type StoredReading } from '../../store/imports.ts';
import { readProperty, writeProperty } from '../../store/properties.ts';
import { inTransaction, openWorkspace, type Workspace } from '../../store/workspace.ts';
import { readZones } from '../../store/zones.ts';
import { agreedTimeZone } from '../settings.ts';

export interface ImportTask {
  workspacePath: string;
  files: string[];
  timeZone?: string;
}

/** Reads every file first and then stores them in one transaction, so that a failure changes nothing. */
export async function importFiles(task: ImportTask, progress: ReportProgress): Promise<ImportReport> {
  const workspace = openWorkspace(task.workspacePath);
  try {
    const timeZone = agreedTimeZone(workspace, task.timeZone);
    const readings: Reading[] = [];
    for (const [index, path] of task.files.entries()) {
      const onProgress: ReportProgress = ({ step, fraction = 0 }) =>
        progress({ step, fraction: (index + fraction) / task.files.length });
      readings.push(...(await readFile(path, { timeZone, onProgress })));
    }
    return inTransaction(workspace, () => {
      writeProperty(workspace, 'timeZone', agreedTimeZone(workspace, timeZone));
      return store(workspace, readings, progress);
    });
  } finally {
    workspace.close();
  }
}

function store(workspace: Workspace, readings: Reading[], progress: ReportProgress): ImportReport {
  const stored = readings.filter(
    (reading): reading is StoredReading => reading.kind !== 'start' && reading.kind !== 'shifts',
  );
  const passedOver = readings
    .filter((reading) => !stored.includes(reading as StoredReading))
    .map((reading) => reading.file);
  refuseMixingWithSample(workspace, stored);
  const files = stored.map((reading) => ({
    ...addImport(workspace, reading, () => progress({ step: 'Saving' })),
    rejectedRows: reading.rejected,
  }));
  const total = (count: 'imported' | 'duplicates' | 'rejected'): number =>
    sum(files.map((file) => (file.kind === 'trips' ? file[count] : 0)));

  const warnings: string[] = [];
  if (passedOver.length > 0)
    warnings.push(`Rosters and start positions belong to one day, and were passed over: ${listed(passedOver)}.`);
  const leftOut = readZones(workspace)
    .filter((zone) => zone.leftOut)
    .map((zone) => zone.name);
  if (leftOut.length > 0)
    warnings.push(
      `Left out of planning for lack of a position: ${counted(leftOut.length, 'zone')} (${listed(leftOut)}).`,
    );
  return { imported: total('imported'), duplicates: total('duplicates'), rejected: total('rejected'), files, warnings };
}

function refuseMixingWithSample(workspace: Workspace, readings: StoredReading[]): void {
  if (!readProperty(workspace, 'generated')) return;
  const sample = new Set(readZones(workspace).map((zone) => zone.id));
  const zoneIds = (reading: StoredReading): string[] => {
    if (reading.kind === 'travel-times') return reading.travelTimes.map((time) => time.from);
    return reading.kind === 'trips' ? reading.trips.zoneIds : reading.zones.map((zone) => zone.id);
  };
  const foreign = readings.find((reading) => zoneIds(reading).some((id) => !sample.has(id)));
  if (!foreign) return;
  throw new InputError(
    `${foreign.file} is not from the generated city that this workspace holds. Remove the generated city first, or use another workspace.`,
  );
}
