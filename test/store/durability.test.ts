import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { WorkerPool } from '../../src-main/jobs/pool.ts';
import { listDays } from '../../src-main/store/days.ts';
import { readRoster } from '../../src-main/store/rosters.ts';
import { listRuns, readRun } from '../../src-main/store/runs.ts';
import { openWorkspace } from '../../src-main/store/workspace.ts';
import { BIN, fleetshift, serve } from '../support/command-line.ts';
import { cityFiles } from '../support/exports.ts';
import { scratchFile, scratchFiles, scratchFolder, scratchPath } from '../support/scratch.ts';
import { DAY, repeat, shift } from '../support/town.ts';

const [fewDays, manyDays] = [scratchFiles(cityFiles(3)), scratchFiles(cityFiles(90))];
const source = (path) => JSON.stringify(new URL(`../../src-main/${path}`, import.meta.url).href);

function withThreeDays() {
  const path = scratchPath();
  expect(fleetshift('import', fewDays, '--timezone', 'UTC', '--workspace', path).status).toBe(0);
  return path;
}

function openWhole(path) {
  const workspace = openWorkspace(path);
  expect(workspace.pragma('integrity_check', { simple: true })).toBe('ok');
  return workspace;
}

/** Kills a process once it has put this much into the workspace's journal. */
async function killWhileWriting(path, bytes, args) {
  const child = spawn(process.execPath, args, { stdio: 'ignore' });
  const exited = once(child, 'exit');
  while (child.exitCode === null && (statSync(`${path}-wal`, { throwIfNoEntry: false })?.size ?? 0) < bytes)
    await setTimeout(1);
  child.kill('SIGKILL');
  return (await exited)[1];
}

test('an import that is killed is all there or not at all, and can be made again', async () => {
  const path = withThreeDays();
  expect(await killWhileWriting(path, 50_000, [BIN, 'import', manyDays, '--workspace', path])).toBe('SIGKILL');
  expect(listDays(openWhole(path)).length).toBeOneOf([3, 90]);
  fleetshift('import', manyDays, '--workspace', path);
  expect(listDays(openWhole(path))).toHaveLength(90);
});

test('killed while saving, every saved run opens', async () => {
  const path = withThreeDays();
  const script = `
    import { openApp } from ${source('app/app.ts')};
    import { runOnce } from ${source('app/run.ts')};
    import { saveRun } from ${source('store/runs.ts')};
    const app = openApp(${JSON.stringify(path)});
    const run = await runOnce(app, { mode: 'live', day: '2024-05-08', policy: 'opr', relocators: 2 });
    for (;;) saveRun(app.workspace, run, {});`;
  expect(await killWhileWriting(path, 1_000_000, [scratchFile('save.mjs', script)])).toBe('SIGKILL');
  const workspace = openWhole(path);
  const runs = listRuns(workspace, 1000);
  expect(runs.length).toBeGreaterThan(0);
  for (const { id } of runs) expect(readRun(workspace, id).decisions).toHaveLength(96);
});

test('killed during a migration, the workspace opens as it was', async () => {
  const path = withThreeDays();
  const long =
    'DELETE FROM days; CREATE TABLE filler AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 1000000) SELECT zeroblob(1000) FROM n';
  const script = `
    import { MIGRATIONS } from ${source('store/migrations.ts')};
    import { openWorkspace } from ${source('store/workspace.ts')};
    openWorkspace(${JSON.stringify(path)}, { migrations: [...MIGRATIONS, ${JSON.stringify(long)}] });`;
  expect(await killWhileWriting(path, 1_000_000, [scratchFile('migrate.mjs', script)])).toBe('SIGKILL');
  expect(listDays(openWhole(path))).toHaveLength(3);
});

test.skipIf(process.platform === 'win32')(
  'a full disk stops an import with a clear message, and changes nothing',
  () => {
    const path = withThreeDays();
    // No file may grow past 1,000 blocks.
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 1000; exec "$@"', 'sh', process.execPath, BIN, 'import', manyDays, '--workspace', path],
      { encoding: 'utf8' },
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining('The disk is full')]);
    expect(listDays(openWhole(path))).toHaveLength(3);
  },
);

test('a worker that crashes fails its task alone', async () => {
  const pool = new WorkerPool(new URL('../support/crashing-worker.ts', import.meta.url));
  await expect(pool.run('crash')).rejects.toThrow('stopped unexpectedly');
  expect(await pool.run('double', 21)).toBe(42);
  await pool.close();
});

test('the app and the command line can use one workspace at once', async () => {
  const path = withThreeDays();
  const server = await serve(path);
  const { origin, searchParams } = new URL(server.url);
  const headers = { authorization: `Bearer ${searchParams.get('secret')}`, 'content-type': 'application/json' };
  const command = (...args) => promisify(execFile)(process.execPath, [BIN, ...args, '--workspace', path]);
  let busy = true;
  const commands = Promise.all([
    command('import', manyDays),
    command('simulate', '--day', '2024-05-08', '--policy', 'none', '--out', scratchFolder()),
  ]).finally(() => (busy = false));
  let size = 0;
  while (busy) {
    const body = JSON.stringify(repeat(++size, (index) => shift({ relocator: `Crew ${index}` })));
    expect((await fetch(`${origin}/api/rosters/${DAY}`, { method: 'PUT', headers, body })).status).toBe(200);
    await setTimeout(50);
  }
  await commands;
  await server.stop();
  const workspace = openWhole(path);
  expect([listDays(workspace).length, readRoster(workspace, DAY).shifts.length, listRuns(workspace, 9).length]).toEqual(
    [90, size, 1],
  );
});
