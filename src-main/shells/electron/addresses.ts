// Chromium hands over addresses in canonical form, so their beginnings can be compared as text.
export const SCHEME = 'app';
export const PAGE = `${SCHEME}://fleetshift/`;

export function mayRequest(url: string): boolean {
  return [PAGE, 'blob:', 'data:', 'devtools://'].some((start) => url.startsWith(start));
}

/** The page may reload itself, on any of its screens, and go nowhere else. */
export function mayNavigateTo(url: string): boolean {
  return url.split('#')[0] === PAGE;
}
