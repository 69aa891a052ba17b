import { execSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import { testBrowser } from '../../scripts/browser.js';
import { readWhole } from '../../src-main/app/import.ts';
import { writeRoster } from '../../src-main/app/rosters.ts';
import { runAndSave } from '../../src-main/app/run.ts';
import { median } from '../../src-main/model/statistics.ts';
import { serve } from '../support/command-line.ts';
import { manhattan } from '../support/real-data.ts';
import { shared } from '../support/shared.ts';
import { needsRealData, show } from './measure.ts';

needsRealData();
execSync('node scripts/build.js', { stdio: 'inherit' });
const { app } = await manhattan();
const { start } = await readWhole(app, shared('data/manhattan/start-5000.csv'), 'start');
writeRoster(
  app.workspace,
  '2018-01-04',
  (await readWhole(app, shared('data/manhattan/shifts-200.csv'), 'shifts')).shifts,
);
await runAndSave(app, { mode: 'printed', day: '2018-01-04', policy: 'opr', start });
await app.close();

const server = await serve(app.workspace.name);
const browser = await chromium.launch({ executablePath: testBrowser(), args: ['--disable-gpu', '--disable-quic'] });
const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });

/** Milliseconds from a click until `ready` matches, nothing is loading, and a frame has been drawn. */
const timeClick = (target, ready) =>
  page.evaluate(
    async ([target, ready]) => {
      const started = performance.now();
      document.querySelector(target).click();
      do await new Promise(requestAnimationFrame);
      while (!document.querySelector(ready) || document.querySelector('[aria-label=Loading]'));
      await new Promise((drawn) => setTimeout(drawn));
      return performance.now() - started;
    },
    [target, ready],
  );

await page.goto(server.url);
await page.getByRole('img', { name: 'Map of where cars' }).waitFor();
for (const screen of ['settings', 'data', 'shifts', 'plan', 'compare', 'runs', 'home', 'decisions']) {
  const link = `nav a[href="#/${screen}"]`;
  show(
    `Opening ${screen}, Manhattan with 200 relocators`,
    await timeClick(link, `:has(${link}[aria-current]) h1`),
    'ms',
    { atMost: 1000 },
  );
}

await page.getByRole('slider').press('Home');
await page.locator('[data-decision="0"]').waitFor();
const steps = [];
for (let index = 1; index < 96; index++)
  steps.push(await timeClick('[aria-label="Next decision"]', `[data-decision="${index}"]`));
show('Stepping to the next decision, median of 95', median(steps), 'ms', { atMost: 100 });
show('Stepping to the next decision, slowest', Math.max(...steps), 'ms', { atMost: 100 });
await browser.close();
await server.stop();
