import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { serve } from '../support/command-line.ts';
import { cityFiles } from '../support/exports.ts';
import { pdfPages } from '../support/pdf-text.ts';
import { scratchPath } from '../support/scratch.ts';

test('import, pick a day, edit shifts, plan and save the PDF', async ({ page }) => {
  const server = await serve(scratchPath());
  await page.goto(server.url);
  const files = Object.entries(cityFiles()).map(([name, text]) => ({
    name,
    mimeType: 'text/csv',
    buffer: Buffer.from(text),
  }));
  await page.locator('input[type=file]').setInputFiles(files);
  await expect(page.getByText('42 zones imported')).toBeVisible();
  await page.getByLabel('Day').fill('2024-05-09');
  await page.getByRole('button', { name: 'Add shift' }).click();
  await page.getByLabel('Name').fill('Early 1');
  await page.getByRole('button', { name: 'Plan' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save PDF' }).click();
  expect((await pdfPages(readFileSync(await (await download).path())))[1]).toContain('Early 1');
  await server.stop();
});
