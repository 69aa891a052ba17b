import { useWindowEvent } from '@mantine/hooks';

/** Listens to the desktop app's menu. */
export function useMenuCommand(handle: (command: string) => void): void {
  useWindowEvent('fleetshift:command', (event) => handle((event as CustomEvent<string>).detail));
}
