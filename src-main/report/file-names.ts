/** In letters. At four bytes each, a whole name still fits the 255 bytes that file systems allow. */
const LONGEST = 48;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|(com|lpt)\p{N})$/iu;

/** A person's name as part of a file name on any system: letters and digits, with hyphens between. */
export function fileStem(name: string): string {
  const words = name.normalize().match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? ['relocator'];
  const stem = Array.from(words.join('-')).slice(0, LONGEST).join('').replace(/-$/, '');
  return WINDOWS_DEVICE.test(stem) ? `${stem}_` : stem;
}

/** A stem for each name. They differ by more than case, which Windows and macOS ignore. */
export function distinctStems(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map(fileStem).map((wanted) => {
    let stem = wanted;
    for (let copy = 2; taken.has(stem.toUpperCase()); copy++) stem = `${wanted}_${copy}`;
    taken.add(stem.toUpperCase());
    return stem;
  });
}
