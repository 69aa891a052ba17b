import { createHandler } from '../../api/handler.ts';
import { defaultWorkspacePath, openApp } from '../../app/app.ts';
import type { WorkspaceHandler } from './workspaces.ts';

export function openHandler(path = defaultWorkspacePath()): WorkspaceHandler {
  const app = openApp(path);
  const handler = createHandler(app);
  return {
    path,
    fetch: (request) => handler.fetch(request),
    // The handler first: it stops the work that uses the app's threads and database.
    close: () => handler.close().finally(() => app.close()),
  };
}
