import { app as electron, dialog, Menu, protocol, session } from 'electron';
import { messageOf } from '../../model/errors.ts';
import { SCHEME } from './addresses.ts';
import { confinePage, confineSession } from './confine.ts';
import { Desktop } from './desktop.ts';
import { askWhereToSave } from './dialogs.ts';
import { Memory, memoryPath } from './memory.ts';
import { menuTemplate } from './menu.ts';
import { ICON } from './window.ts';
import { firstWorkspace, type OpenHandler, workspaceArgument } from './workspaces.ts';

/** Runs the desktop app. Call it before Electron is ready. */
export function runShell(openHandler: OpenHandler): void {
  const workspace = workspaceArgument(process.argv.slice(1), process.cwd());
  // Sent as data, since Chromium rearranges the arguments that it passes to the first instance.
  if (!electron.requestSingleInstanceLock({ workspace })) return electron.quit();

  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  const memory = new Memory(memoryPath());
  const desktop = new Desktop(openHandler, memory);
  const exit = (code: number): void => {
    void desktop
      .close()
      .catch(console.error)
      .then(() => electron.exit(code));
  };

  electron.on('web-contents-created', (_event, contents) => confinePage(contents));
  electron.on('second-instance', (_event, _args, _folder, data) =>
    desktop.launchedAgain((data as { workspace?: string } | null)?.workspace),
  );
  electron.on('window-all-closed', () => electron.quit());
  electron.on('will-quit', (event) => {
    event.preventDefault();
    exit(0);
  });

  electron
    .whenReady()
    .then(() => {
      confineSession(session.defaultSession);
      session.defaultSession.on('will-download', (_event, download) => askWhereToSave(download, memory));
      protocol.handle(SCHEME, (request) => desktop.fetch(request));
      Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(process.platform, desktop)));
      electron.setAboutPanelOptions({
        applicationName: 'Fleetshift',
        applicationVersion: electron.getVersion(),
        copyright: 'Free software under the GNU GPL, version 3 or later',
        iconPath: ICON,
      });
      return desktop.start(firstWorkspace(workspace, memory.recall().workspace));
    })
    .catch((error: unknown) => {
      const remedy = 'Start it again. If that fails too, install it again; your workspaces are kept.';
      dialog.showErrorBox('Fleetshift could not start', `${messageOf(error)}\n\n${remedy}`);
      exit(1);
    });
}
