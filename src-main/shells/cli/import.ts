import { Command } from 'commander';
import { importPaths } from '../../app/import.ts';
import { describeFile, type ImportReport } from '../../model/import-report.ts';
import { counted } from '../../model/words.ts';
import { answer } from './terminal.ts';

const ROWS_SHOWN = 10;

export function importCommand(): Command {
  return new Command('import')
    .description('import trips, zones or travel times; a folder means its files')
    .argument('<path...>')
    .option('--timezone <name>', "the fleet's time zone, such as Europe/Warsaw (default: this computer's)")
    .action((paths: string[], options: { timezone?: string }, command: Command) =>
      answer(command, async (app, watcher) => {
        const report = await importPaths(app, paths, { timeZone: options.timezone }, watcher);
        return { json: report, text: report.files.map(describeFile).join('\n'), warnings: warningsOf(report) };
      }),
    );
}

function warningsOf({ files, warnings }: ImportReport): string[] {
  const ofFiles = files.flatMap(({ file, notes, rejectedRows }) => [
    ...notes.map((note) => `${file}: ${note}`),
    ...rejectedRows.slice(0, ROWS_SHOWN).map(({ line, reason }) => `${file}, line ${line}: ${reason}`),
    ...(rejectedRows.length > ROWS_SHOWN
      ? [`${file}: ${counted(rejectedRows.length - ROWS_SHOWN, 'more row')} rejected; --json lists them all.`]
      : []),
  ]);
  return [...ofFiles, ...warnings];
}
