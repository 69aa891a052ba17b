// A task takes one input; these unpack it.
import type { Comparison } from '../../model/comparison.ts';
import type { Run } from '../../model/run.ts';
import { writeComparisonFolder } from '../../report/comparison-folder.ts';
import { writeRunFolder } from '../../report/run-folder.ts';

export const runFolder = ({ run, folder }: { run: Run; folder: string }): Promise<void> => writeRunFolder(run, folder);

export const comparisonFolder = ({ comparison, folder }: { comparison: Comparison; folder: string }): Promise<void> =>
  writeComparisonFolder(comparison, folder);
