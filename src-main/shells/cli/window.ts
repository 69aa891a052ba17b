import { Command, InvalidArgumentError } from 'commander';
import { openApp } from '../../app/app.ts';
import { launchElectron } from '../electron/launch.ts';
import { workspacePath } from './workspace.ts';

interface ServeOptions {
  workspace?: string;
  port?: number;
  open: boolean;
}

export function serveCommand(): Command {
  const command = new Command('serve')
    .description('the app in a browser; prints its URL')
    .option('--port <n>', 'the port on 127.0.0.1 (default: any free one)', parsePort)
    .option('--no-open', 'do not open a browser');
  return command.action(() => serve(command.optsWithGlobals<ServeOptions>()));
}

/** The desktop window, or else the same app in a browser. */
export async function openWindow(workspace?: string): Promise<void> {
  const obstacle = await launchElectron(workspace);
  if (!obstacle) return;
  console.error(`${obstacle}, so Fleetshift is served to your browser instead.`);
  await serve({ workspace, open: true });
}

async function serve({ workspace, port, open }: ServeOptions): Promise<void> {
  const { serveOnLoopback } = await import('../browser/server.ts');
  const app = openApp(workspacePath(workspace));
  try {
    const server = await serveOnLoopback(app, port);
    console.log(server.url);
    // The URL is printed, so a browser that will not open is no failure.
    if (open)
      await (await import('open')).default(server.url).then(
        (browser) => browser.on('error', () => {}),
        () => {},
      );
    await new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
    await server.close();
  } finally {
    await app.close();
  }
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}
