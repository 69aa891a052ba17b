import { dirname, join } from 'node:path';
import { app as electron, BrowserWindow, dialog, type DownloadItem, type MessageBoxOptions } from 'electron';
import type { Memory } from './memory.ts';
import { saveOptions } from './save-options.ts';
import { newWorkspacePath, WORKSPACE_FILTER } from './workspaces.ts';

/** Dialogs belong to the window. During start-up there is none, which Electron accepts though its types do not. */
const owner = (): BrowserWindow => BrowserWindow.getAllWindows()[0];

/** Gives the index of the button pressed. Escape presses the last. */
export async function showProblem(message: string, detail: string, buttons = ['OK']): Promise<number> {
  const options: MessageBoxOptions = { type: 'error', title: 'Fleetshift', message, detail, buttons, noLink: true };
  return (await dialog.showMessageBox(owner(), { ...options, defaultId: 0, cancelId: buttons.length - 1 })).response;
}

export async function chooseWorkspace(present?: string): Promise<string | undefined> {
  const { filePaths } = await dialog.showOpenDialog(owner(), {
    title: 'Open Workspace',
    defaultPath: present ? dirname(present) : electron.getPath('documents'),
    filters: [WORKSPACE_FILTER],
    properties: ['openFile'],
  });
  return filePaths[0];
}

export async function chooseNewWorkspace(): Promise<string | undefined> {
  const { filePath } = await dialog.showSaveDialog(owner(), {
    title: 'New Workspace',
    buttonLabel: 'Create',
    defaultPath: join(electron.getPath('documents'), 'Fleet.fleetshift'),
    filters: [WORKSPACE_FILTER],
    properties: ['createDirectory'],
  });
  return filePath ? newWorkspacePath(filePath) : undefined;
}

/** Sets up the save dialog that Electron shows for each of the page's downloads. */
export function askWhereToSave(download: DownloadItem, memory: Memory): void {
  const name = download.getFilename();
  download.setSaveDialogOptions(saveOptions(name, memory.recall().saveFolder, electron.getPath('documents')));
  download.once('done', (_event, state) => {
    if (state === 'completed') memory.remember({ saveFolder: dirname(download.getSavePath()) });
    if (state === 'interrupted') {
      void showProblem(`${name} was not saved`, 'Close it if another program has it open, or choose another folder.');
    }
  });
}
