import type { Pass } from '../source.ts';
import { type Format, type Row, SAMPLE_ROWS, type Table } from '../table.ts';
import { detectEncoding, headText } from './encoding.ts';
import { entryLines, parseJson } from './json-text.ts';
import { LIMITS } from './limits.ts';
import { lines, take } from './lines.ts';
import { isMdsTrip, MDS_TRIPS } from './mds.ts';
import { flatFields, recordRow, RECORDS_FOR_NAMES } from './records.ts';

/** An object on each line. The file is streamed, and a broken line spoils only its own row. */
export const jsonLines: Format = {
  matches: (source) => /^\s*\{.*\}[ \t]*[\r\n]\s*\{/.test(headText(source)),

  async tables(source): Promise<Table[]> {
    const { file } = source;
    const encoding = await detectEncoding(source);

    async function* records(pass: Pass): AsyncIterable<{ line: number; record: unknown }[]> {
      let line = 0;
      for await (const batch of lines(source, encoding, pass)) {
        yield batch.flatMap((text) => {
          line++;
          // Only a line with that many brackets can be nested too deeply.
          if (text.split(/[[{]/, LIMITS.jsonDepth + 1).length > LIMITS.jsonDepth) entryLines(file, text);
          return text.trim() ? { line, record: parseJson(text.trim()) } : [];
        });
      }
    }
    const top = (await take(records('look-ahead'), RECORDS_FOR_NAMES)).map(({ record }) => record);
    const fields = top.some(isMdsTrip) ? MDS_TRIPS : flatFields(file, top);

    async function* batches(pass: Pass): AsyncIterable<Row[]> {
      yield [{ line: 0, cells: fields.header }];
      for await (const batch of records(pass)) yield batch.map(({ line, record }) => recordRow(fields, record, line));
    }
    return [{ file, sample: await take(batches('look-ahead'), SAMPLE_ROWS), batches, notes: encoding.notes }];
  },
};
