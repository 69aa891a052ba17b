import { z } from 'zod';
import { InputError } from '../../model/errors.ts';
import type { Outline } from '../../model/zone.ts';
import { centroid } from '../centroid.ts';
import type { Source } from '../source.ts';
import { type Format, type Row, SAMPLE_ROWS, type Table } from '../table.ts';
import { decode, detectEncoding, type Encoding, headText } from './encoding.ts';

const MOST_CHARACTERS = 200_000_000;

// A third number is a height, which is dropped.
const point = z.tuple([z.number(), z.number()], z.unknown()).transform(([lon, lat]): [number, number] => [lon, lat]);
const polygon = z.array(z.array(point).min(3)).min(1);
const geometry = z.discriminatedUnion('type', [
  z.object({ type: z.literal('Point'), coordinates: point }),
  z.object({ type: z.literal('Polygon'), coordinates: polygon }),
  z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(polygon).min(1) }),
]);
const feature = z.object({
  type: z.literal('Feature'),
  id: z.unknown().optional(),
  properties: z.record(z.string(), z.unknown()).nullish().catch(undefined),
  geometry: z.unknown().optional(),
});
type Feature = z.infer<typeof feature>;
const features = z.union([
  z.object({ features: z.array(feature) }).transform((collection) => collection.features),
  feature.transform((only) => [only]),
]);

/** A row for each feature: its position, then its properties. */
export const geoJson: Format = {
  matches: (source) => /^\s*(\{|\[\s*[{[\]])/.test(headText(source)),

  async tables(source): Promise<Table[]> {
    const encoding = await detectEncoding(source);
    const text = await wholeText(source, encoding);
    const all = parseFeatures(source.file, text);
    // Ids that count up from 0 are row numbers that the exporting program added.
    const hasIds = all.some(({ id }, index) => id !== undefined && cellOf(id) !== String(index));
    const records = all.map(({ id, properties }): Record<string, unknown> => ({
      ...(hasIds && { id }),
      ...properties,
    }));
    const names = [...new Set(records.flatMap(Object.keys))].filter((name) => !/^(lat|lon|lng)/i.test(name));
    const lines = featureLines(text);

    const rows: Row[] = [{ line: 0, cells: ['latitude', 'longitude', ...names] }];
    all.forEach((one, index) => {
      const { lat, lon, ...shape } = shapeOf(one, index);
      const cells = [lat, lon, ...names.map((name) => records[index][name])].map(cellOf);
      rows.push({ line: lines.length === all.length ? lines[index] : 1, cells, ...shape });
    });
    return [{ file: source.file, sample: rows.slice(0, SAMPLE_ROWS), batches: () => [rows], notes: encoding.notes }];
  },
};

async function wholeText(source: Source, encoding: Encoding): Promise<string> {
  let text = '';
  for await (const piece of decode(source, encoding, 'read')) {
    text += piece;
    if (text.length > MOST_CHARACTERS)
      throw new InputError(`${source.file} is larger than 200 MB. Simplify its outlines or keep only your zones.`);
  }
  return text;
}

function parseFeatures(file: string, text: string): Feature[] {
  let json: unknown;
  try {
    json = JSON.parse(text.trim());
  } catch {
    throw new InputError(`${file} is not valid JSON: it may be damaged or cut short. Export it again as GeoJSON.`);
  }
  const { data } = features.safeParse(json);
  if (!data) throw new InputError(`${file} is JSON but holds no GeoJSON features. Save it as GeoJSON or CSV.`);
  return data;
}

function shapeOf(one: Feature, index: number): { lat?: number; lon?: number; outline?: Outline; fault?: string } {
  if (!one.geometry) return {};
  const shape = geometry.safeParse(one.geometry).data;
  if (!shape) return { fault: `Feature ${index + 1} is not a well-formed point, polygon or multipolygon.` };
  if (shape.type === 'Point') return { lon: shape.coordinates[0], lat: shape.coordinates[1] };
  const outline = shape.type === 'Polygon' ? [shape.coordinates] : shape.coordinates;
  return { ...centroid(outline), outline };
}

function cellOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

function featureLines(text: string): number[] {
  const lines: number[] = [];
  let line = 1;
  for (const [match] of text.matchAll(/\n|"type"\s*:\s*"Feature"/g)) {
    if (match === '\n') line++;
    else lines.push(line);
  }
  return lines;
}
