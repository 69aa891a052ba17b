// Draws resources/icon.png from resources/icon.svg. electron-builder makes each system's icon from the PNG.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { testBrowser } from './browser.js';

const browser = await chromium.launch({ executablePath: testBrowser() });
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } });
await page.setContent(`<body style="margin: 0">${readFileSync('resources/icon.svg', 'utf8')}</body>`);
await page.screenshot({ path: 'resources/icon.png', omitBackground: true });
await browser.close();
