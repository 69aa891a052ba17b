import { app as electron, BrowserWindow, protocol } from 'electron';
import { createHandler } from '../../api/handler.ts';
import { openApp } from '../../app/app.ts';

protocol.registerSchemesAsPrivileged([
  { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true } },
]);

void electron.whenReady().then(async () => {
  const handler = createHandler(openApp(electron.commandLine.getSwitchValue('workspace') || undefined));
  protocol.handle('app', (request) => handler.fetch(request));
  const window = new BrowserWindow({
    width: 1280,
    height: 800,
    webPreferences: { sandbox: true, contextIsolation: true },
  });
  await window.loadURL('app://fleetshift/');
});
electron.on('window-all-closed', () => electron.quit());
