import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

function installedBrowser() {
  const candidates = [
    process.env.FLEETSHIFT_BROWSER,
    // The headless shell draws no window, which saves seconds in each test.
    ...['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'].map(onPath),
    chromium.executablePath(),
  ];
  return candidates.find((path) => path && existsSync(path));
}

/** The path of a Chromium for the tests, installed first if there is none. */
export function testBrowser() {
  if (!installedBrowser()) {
    const withApt = process.getuid?.() === 0 && onPath('apt-get');
    const install = (name) => `apt-get install -y -qq --no-install-recommends ${name} fonts-liberation > /dev/null`;
    const command = withApt
      ? `apt-get update -qq && (${install('chromium-headless-shell')} || ${install('chromium')})`
      : 'npx playwright install chromium';
    execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  }
  return installedBrowser();
}
