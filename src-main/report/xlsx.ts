import writeExcelFile, { type Cell as SheetCell } from 'write-excel-file/node';
import type { Cell, Table } from './csv.ts';

/** In characters. Longer text wraps. */
const WIDEST = 90;
/** Excel's limits. It calls a file that passes them damaged. */
const MOST_ROWS = 1_048_575;
const LONGEST_TEXT = 32_767;

/** A sheet for each table, by name. A table too long for one sheet runs on to "name 2". */
export async function xlsxBytes(tables: Record<string, Table>): Promise<Uint8Array> {
  const sheets = Object.entries(tables).flatMap(([name, table]) => {
    const header = table.columns.map((value): SheetCell => ({ value, fontWeight: 'bold', backgroundColor: '#EEEEEE' }));
    const columns = widthsOf(table).map((width) => ({ width }));
    return Array.from({ length: Math.ceil(table.rows.length / MOST_ROWS) || 1 }, (_, part) => ({
      sheet: part === 0 ? name : `${name} ${part + 1}`,
      data: [header, ...table.rows.slice(part * MOST_ROWS, (part + 1) * MOST_ROWS).map((row) => row.map(sheetCell))],
      columns,
      stickyRowsCount: 1,
    }));
  });
  return new Uint8Array(await writeExcelFile(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer());
}

/** Text takes the format "@", so that it does not turn into a formula even when its cell is edited. */
function sheetCell(cell: Cell): SheetCell {
  if (typeof cell !== 'string') return cell;
  // Older versions of Excel show long text in that format as ####.
  if (cell.length > 255) return { type: String, value: cell.slice(0, LONGEST_TEXT), wrap: true };
  return { type: String, value: cell, format: '@', wrap: cell.length > WIDEST };
}

function widthsOf({ columns, rows }: Table): number[] {
  return columns.map((title, column) => {
    const longest = rows.reduce((most, row) => Math.max(most, String(row[column] ?? '').length), title.length);
    return Math.min(longest, WIDEST) + 3;
  });
}
