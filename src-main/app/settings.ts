import { DEFAULT_SETTINGS, type Settings, withSettings } from '../model/settings.ts';
import { readProperty, writeProperty } from '../store/properties.ts';
import { inTransaction, type Workspace } from '../store/workspace.ts';

export { readSettings } from '../store/properties.ts';

/** Sets some settings, and puts others back to their defaults. */
export function changeSettings(workspace: Workspace, changes: Partial<Settings>, reset: (keyof Settings)[] = []): void {
  withSettings(DEFAULT_SETTINGS, changes);
  inTransaction(workspace, () => {
    const kept = Object.entries(readProperty(workspace, 'settings')).filter(
      ([name]) => !reset.includes(name as keyof Settings),
    );
    writeProperty(workspace, 'settings', { ...Object.fromEntries(kept), ...changes });
  });
}
