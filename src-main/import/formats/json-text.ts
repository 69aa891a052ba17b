import { InputError } from '../../model/errors.ts';
import { LIMITS } from './limits.ts';

/** Numbers that would change on the way through a float: 5379.10, and ids of more than 15 digits. */
const FRAGILE = String.raw`-?(?:\d+\.\d*[1-9]0+|\d{16,})`;
const HAS_FRAGILE = new RegExp(String.raw`"\s*:\s*${FRAGILE}\s*[,}]`);
const IS_FRAGILE = new RegExp(`^${FRAGILE}$`);

/** Undefined if the text is not JSON. A field's number that may be an id stays as it is written. */
export function parseJson(text: string): unknown {
  try {
    return HAS_FRAGILE.test(text) ? JSON.parse(text, asWritten) : JSON.parse(text);
  } catch {
    return undefined;
  }
}

function asWritten(this: unknown, _key: string, value: unknown, { source = '' }: { source?: string } = {}): unknown {
  return typeof value === 'number' && !Array.isArray(this) && IS_FRAGILE.test(source) ? source : value;
}

/** For each depth, the lines on which the entries of lists open. Refuses deep nesting before it is parsed. */
export function entryLines(file: string, text: string): number[][] {
  const lines: number[][] = [];
  const open: string[] = [];
  let line = 1;
  for (let at = 0; at < text.length; at++) {
    const mark = text[at];
    if (mark === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
    } else if (mark === '\n' || (mark === '\r' && text[at + 1] !== '\n')) line++;
    else if (mark === '}' || mark === ']') open.pop();
    else if (mark === '{' || mark === '[') {
      if (open.at(-1) === '[' && open.indexOf('[') === open.length - 1) (lines[open.length] ??= []).push(line);
      if (open.push(mark) > LIMITS.jsonDepth)
        throw new InputError(`${file} is nested more than ${LIMITS.jsonDepth} levels deep. Export it as a plain list.`);
    }
  }
  return lines;
}
