import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fleetshift } from '../support/command-line.ts';
import { scratchFile, scratchFiles, scratchPath } from '../support/scratch.ts';

const HEADER = 'start_time,end_time,origin,destination\n';

function newCommandLine() {
  const workspace = scratchPath();
  return (...args) => fleetshift(...args, '--workspace', workspace);
}

test('preview, answer, pick up the folder, list and undo', () => {
  const run = newCommandLine();
  const folder = scratchFiles({
    'a.csv': `${HEADER}03/04/2024 08:00,03/04/2024 08:10,A,B\n03/04/2024 09:00,=1+1,A,B\n`,
  });
  expect(run('import', folder, '--preview').stdout).toMatch(/origin=origin[^]*day first/);
  const rejected = scratchPath('rejected.csv');
  const swapped = ['--map', 'origin=destination', '--map', 'destination=origin'];
  const report = run('import', folder, '--date-order', 'day-first', ...swapped, '--rejected', rejected, '--json');
  expect(report.json()).toMatchObject({ imported: 1, rejected: 1 });
  expect(readFileSync(rejected, 'utf8')).toMatch(/file,line,reason\na.csv,3,.*=1\+1/);

  writeFileSync(join(folder, 'b.csv'), `${HEADER}04/05/2024 08:00,04/05/2024 08:10,A,B\n`);
  expect(run('import', '--json').json().files).toMatchObject([{ file: 'b.csv', days: ['2024-05-04'] }]);
  expect(run('undo').stdout).toBe('Undid import 2, b.csv.\n');
  expect(run('imports').stdout).toMatch(/^ +1 .* a.csv: 1 trip imported, 1 row rejected.\n$/);
});

test('zones are listed and corrected', () => {
  const run = newCommandLine();
  run('import', scratchFile('zones.csv', 'id,name,lat,lon\n1,Market,51.1,17.0\n2,Zoo,51.2,17.0\n3,Yard,51.3,17.0\n'));
  run('zones', 'Market', '--rename', 'Old market', '--capacity', '12', '--closed');
  run('zones', '2', '--merge-into', 'Old market');
  run('zones', 'Yard', '--leave-out');
  expect(run('zones').stdout).toBe(
    '1\tOld market\t(12 places, no drop-offs)\n2\tZoo\t(merged into 1)\n3\tYard\t(left out)\n',
  );
  expect(run('zones', 'Moon', '--closed')).toMatchObject({ status: 1, stderr: expect.stringContaining('"Moon"') });
});
