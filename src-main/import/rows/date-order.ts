import { HOUR_MS } from '../../model/day.ts';
import { InputError } from '../../model/errors.ts';
import { cleanText, quoted } from '../cells/text.ts';
import { type DateOrder, parseDateTime, YEAR_LAST } from '../cells/time.ts';
import { type Context, sampleValues } from './row-reader.ts';

/** How many rows speak for an order, and the first of them. */
interface Evidence {
  count: number;
  example: string;
}

const ORDERS: DateOrder[] = ['day-first', 'month-first'];
/** Dates against the order of this many times as many are slips, and are rejected on their own. */
const OVERWHELMING = 20;

/**
 * Whether 10/01/2016 is in January or October, from every date in `columns` (the start's, then any end's).
 * Refuses the file where that cannot be told.
 */
export async function settleDateOrder(columns: number[], context: Context): Promise<DateOrder | undefined> {
  const { table, notes } = context;
  const example = columns
    .flatMap((column) => sampleValues(context, column))
    .map((text) => YEAR_LAST.exec(text))
    .find(Boolean);
  if (!example) return undefined;
  if (example[4].length === 2)
    notes.push(`Dates such as ${quoted(example[0])} were read with the year last, as 20${example[4]}.`);
  const { only, overnight, doubtful } = await survey(columns, context);

  const [more, fewer] = ORDERS.toSorted((a, b) => only[b].count - only[a].count);
  if (only[fewer].count * OVERWHELMING > only[more].count) {
    const examples = ORDERS.map((order) => `${order} dates (${only[order].example})`).join(' with ');
    throw new InputError(`${table.file} mixes ${examples}. Export it again with dates such as 2024-04-30.`);
  }
  if (only[more].count > 0 || !doubtful) return more;

  // Nobody writes the month first with dots.
  if (YEAR_LAST.exec(doubtful)?.[2] === '.') {
    notes.push(`Dates such as ${quoted(doubtful)} were read day first.`);
    return 'day-first';
  }
  const [order, rival] = ORDERS.filter((candidate) => overnight[candidate] > 0);
  if (order && !rival) {
    notes.push(`Dates such as ${quoted(doubtful)} were read ${order.replace('-', ' ')}, going by trips over midnight.`);
    return order;
  }
  throw new InputError(
    `${table.file} has ambiguous dates: ${quoted(doubtful)} could be day first or month first, and no date in the ` +
      'file settles it. Export it with dates such as 2024-04-30, or for a period that includes a day after the 12th.',
  );
}

interface Survey {
  /** Dates that exist in one order only. */
  only: Record<DateOrder, Evidence>;
  /** Trips that last a few hours in one order, and a month in the other. */
  overnight: Record<DateOrder, number>;
  /** A date that is two different days in the two orders. */
  doubtful?: string;
}

async function survey(columns: number[], { table, layout }: Context): Promise<Survey> {
  const found: Survey = {
    only: { 'day-first': { count: 0, example: '' }, 'month-first': { count: 0, example: '' } },
    overnight: { 'day-first': 0, 'month-first': 0 },
  };
  for await (const batch of table.batches('look-ahead')) {
    for (const { line, cells } of batch) {
      if (line <= layout.headerLine) continue;
      const texts = columns.map((column) => cleanText(cells[column]));
      const dates = texts.map((text) => YEAR_LAST.exec(text));
      for (const date of dates) {
        if (!date) continue;
        const [first, second] = [Number(date[1]), Number(date[3])];
        if (first <= 12 && second <= 12) {
          if (first !== second) found.doubtful ??= date[0];
        } else if (Math.min(first, second) <= 12 && Math.max(first, second) <= 31) {
          const evidence = found.only[first > 12 ? 'day-first' : 'month-first'];
          if (evidence.count++ === 0) evidence.example = `${quoted(date[0])} on line ${line}`;
        }
      }
      if (dates[0] && dates[1] && dates[0][0] !== dates[1][0])
        for (const order of ORDERS) if (isShortTrip(texts, order)) found.overnight[order]++;
    }
  }
  return found;
}

function isShortTrip(texts: string[], order: DateOrder): boolean {
  const [start, end] = texts.map((text) => {
    const parsed = parseDateTime(text, order);
    return parsed?.time ? parsed.midnight + parsed.time.sinceMidnight : NaN;
  });
  return end >= start && end - start < 6 * HOUR_MS;
}
