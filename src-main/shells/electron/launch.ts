import { execFile, spawn } from 'node:child_process';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const PACKAGE_ROOT = dirname(fileURLToPath(import.meta.resolve('fleetshift/package.json')));
const DOWNLOAD_TIMEOUT_MS = 5 * 60_000;
/** A failure sooner than this means the window never opened. */
const START_MS = 10_000;

/** Runs the desktop app until it quits. If it cannot start, gives the reason. */
export async function launchElectron(workspace?: string): Promise<string | undefined> {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'There is no display';
  const binary = await electronBinary();
  if (!binary) return 'Electron is not available';

  const started = performance.now();
  const args = [PACKAGE_ROOT, ...(workspace ? [`--workspace=${resolve(workspace)}`] : [])];
  const code = await new Promise((settle) =>
    spawn(binary, args, { stdio: 'inherit' }).on('error', settle).on('exit', settle),
  );
  return code !== 0 && performance.now() - started < START_MS ? 'Electron could not start' : undefined;
}

/** Asked in another process, as the first use of the package downloads Electron, which may fail or hang. */
async function electronBinary(): Promise<string | undefined> {
  const options = { cwd: PACKAGE_ROOT, timeout: DOWNLOAD_TIMEOUT_MS };
  return promisify(execFile)(process.execPath, ['-p', 'require("electron")'], options).then(
    ({ stdout }) => stdout.trim().split('\n').at(-1),
    () => undefined,
  );
}
