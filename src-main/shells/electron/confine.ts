import type { Session, WebContents } from 'electron';
import { mayNavigateTo, mayRequest } from './addresses.ts';

/** No network and no permissions. */
export function confineSession(session: Session): void {
  session.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !mayRequest(url) }));
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  session.setDevicePermissionHandler(() => false);
  // The spell checker downloads a dictionary for each of its languages, even when it is off.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
}

/** One page in one window. */
export function confinePage(contents: WebContents): void {
  contents.on('will-navigate', (event, url) => {
    if (!mayNavigateTo(url)) event.preventDefault();
  });
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
}
