import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { browseFolder } from '../../src-main/app/folders.ts';
import { importPaths } from '../../src-main/app/import.ts';
import { undoImports } from '../../src-main/app/import-history.ts';
import { newApp } from '../support/app.ts';
import { scratchFiles } from '../support/scratch.ts';

const tripsOn = (...days) =>
  [
    'start_time,end_time,origin,destination',
    ...days.map((day) => `2024-05-0${day} 08:00,2024-05-0${day} 08:10,A,B`),
  ].join('\n');

async function remembered() {
  const [app, folder] = [newApp(), scratchFiles({ 'a.csv': tripsOn(1), 'b.csv': tripsOn(2) })];
  await importPaths(app, [folder]);
  return {
    app,
    folder,
    put: (name, text) => writeFileSync(join(folder, name), text),
    pickUp: () => importPaths(app, {}),
  };
}

test('only new and changed files are read, and an undone one does not come back', async () => {
  const { app, put, pickUp } = await remembered();
  put('b.csv', tripsOn(2, 3));
  put('c.csv', tripsOn(4));
  expect(await pickUp()).toMatchObject({ imported: 2, duplicates: 1, files: [{ file: 'b.csv' }, { file: 'c.csv' }] });
  await undoImports(app);
  expect(await pickUp()).toMatchObject({ files: [], notes: [expect.stringContaining('nothing new')] });
});

test('an unusable file is named once, stops no other, and is read again when it changes', async () => {
  const { put, pickUp } = await remembered();
  put('c.csv', 'colour,size\nred,2\n');
  put('d.csv', tripsOn(4));
  expect(await pickUp()).toMatchObject({ imported: 1, warnings: [expect.stringContaining('c.csv')] });
  expect((await pickUp()).warnings).toEqual([]);
  put('c.csv', tripsOn(3));
  expect((await pickUp()).imported).toBe(1);
});

test('a folder that is not remembered, or is gone, says so', async () => {
  await expect(importPaths(newApp(), {})).rejects.toThrow('No folder is remembered');
  const { folder, pickUp } = await remembered();
  rmSync(folder, { recursive: true });
  await expect(pickUp()).rejects.toThrow('cannot be opened');
});

test('browsing names folders, and only counts files', async () => {
  const path = scratchFiles({ 'trips.csv': '', 'notes.md': '' });
  for (const name of ['May', '.hidden']) mkdirSync(join(path, name));
  const folders = [{ name: 'May', path: join(path, 'May') }];
  expect(await browseFolder(path)).toEqual({ path, parent: dirname(path), folders, files: 1 });
});
