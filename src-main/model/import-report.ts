import type { Day } from './day.ts';
import type { Reading, RejectedRow } from './reading.ts';
import { counted, formatNumber } from './words.ts';

/** What became of one file's rows. */
export interface FileReport {
  file: string;
  kind: Reading['kind'];
  imported: number;
  duplicates: number;
  rejected: number;
  /** For trips: the days that gained some. */
  days: Day[];
  notes: string[];
}

export interface ImportReport {
  /** These three count trips. */
  imported: number;
  duplicates: number;
  rejected: number;
  files: (FileReport & { rejectedRows: RejectedRow[] })[];
  warnings: string[];
}

const ROW_NAMES = {
  trips: 'trip',
  zones: 'zone',
  'travel-times': 'travel time',
  start: 'start position',
  shifts: 'shift',
};

export function describeFile({ file, kind, imported, duplicates, rejected }: FileReport): string {
  const parts = [`${counted(imported, ROW_NAMES[kind])} imported`];
  if (duplicates > 0) parts.push(`${formatNumber(duplicates)} already there`);
  if (rejected > 0) parts.push(`${counted(rejected, 'row')} rejected`);
  return `${file}: ${parts.join(', ')}.`;
}
