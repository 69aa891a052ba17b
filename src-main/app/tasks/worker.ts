// The script of every worker thread. Tasks load their code when first used, which keeps starting a thread quick.
import { serveTasks } from '../../jobs/worker-side.ts';
import type { ReportProgress } from '../../model/progress.ts';
import type { PlanPdfOptions } from '../../report/pdf/plan-pdf.ts';
import type { Plan } from '../../model/plan.ts';
import type { Run, RunInputs } from '../../model/run.ts';
import type { ImportTask } from './import-files.ts';
import type { Comparison } from '../../model/comparison.ts';

const tasks = {
  importFiles: async (task: ImportTask, progress: ReportProgress) =>
    (await import('./import-files.ts')).importFiles(task, progress),
  runDay: async (inputs: RunInputs, progress: ReportProgress) =>
    (await import('../../engine/run.ts')).runDay(inputs, progress),
  writeRunFolder: async ({ run, folder }: { run: Run; folder: string }) =>
    (await import('../../report/run-folder.ts')).writeRunFolder(run, folder),
  writeComparisonFolder: async ({ comparison, folder }: { comparison: Comparison; folder: string }) =>
    (await import('../../report/comparison-folder.ts')).writeComparisonFolder(comparison, folder),
  planPdf: async ({ plan, options }: { plan: Plan; options: PlanPdfOptions }) =>
    (await import('../../report/pdf/plan-pdf.ts')).planPdf(plan, options),
};

export type Tasks = typeof tasks;

export default serveTasks(tasks);
