// hyparquet sets aside as much memory as a file's counts and sizes ask for, so they are checked first.
import type { AsyncBuffer, ColumnMetaData, FileMetaData } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { InputError } from '../../model/errors.ts';
import { sum } from '../../model/statistics.ts';
import { formatNumber } from '../../model/words.ts';
import { damaged } from '../source.ts';
import { checkSize, checkUnpacked, LIMITS } from './limits.ts';

const REMEDY = 'Save it with smaller row groups, or as CSV.';

export function checkIndex(file: string, { row_groups: groups, num_rows: rows }: FileMetaData, size: number): void {
  if (sum(groups.map((group) => Number(group.num_rows))) !== Number(rows)) throw damaged(file);
  let unpacked = 0;
  for (const group of groups) {
    if (group.num_rows > LIMITS.rowGroupRows)
      throw new InputError(`${file} has a row group of more than ${formatNumber(LIMITS.rowGroupRows)} rows. ${REMEDY}`);
    for (const { meta_data: chunk } of group.columns) {
      if (!chunk || !(group.num_rows >= 0 && startOf(chunk) + Number(chunk.total_compressed_size) <= size))
        throw damaged(file);
      if (chunk.path_in_schema.length === 1 && chunk.num_values < group.num_rows) throw damaged(file);
      if (chunk.codec === 'LZO') throw new InputError(`${file} is packed with LZO. Save it with Snappy, or as CSV.`);
      checkSize(`A column of ${file}`, Number(chunk.total_uncompressed_size), LIMITS.parquetPartBytes, REMEDY);
      checkUnpacked(file, (unpacked += Number(chunk.total_uncompressed_size)), size);
    }
  }
}

export async function checkPages(file: AsyncBuffer, chunk: ColumnMetaData): Promise<void> {
  const bytes = await file.slice(startOf(chunk), startOf(chunk) + Number(chunk.total_compressed_size));
  const reader = { view: new DataView(bytes), offset: 0 };
  const mostValues = Math.min(Number(chunk.num_values), LIMITS.rowGroupRows);
  for (let values = 0; values < mostValues;) {
    const page = parquetHeader(reader);
    const count = (page.data_page_header ?? page.data_page_header_v2)?.num_values ?? 0;
    values += count;
    const isSound =
      count >= 0 &&
      values <= mostValues &&
      (page.dictionary_page_header?.num_values ?? 0) <= LIMITS.rowGroupRows &&
      page.compressed_page_size >= 0 &&
      page.uncompressed_page_size <= LIMITS.parquetPartBytes;
    if (!isSound) throw new RangeError('A page does not fit its column.');
    reader.offset += page.compressed_page_size;
  }
}

function startOf(chunk: ColumnMetaData): number {
  return Number(chunk.dictionary_page_offset || chunk.data_page_offset);
}
