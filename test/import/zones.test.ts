import { describe, expect, test } from 'vitest';
import { read } from './reading.ts';

describe('from a table', () => {
  test.each([
    'id,name,lat,lon',
    'zone,name,y,x',
    'Station #,Station,Latitude,Longitude',
    'stop_id,stop_name,stop_lat,stop_lon',
    'Stationsnummer,Bezeichnung,Breitengrad,Längengrad',
    'Código,Nombre de la estación,Latitud,Longitud',
    'Numer stacji,Nazwa stacji,Szerokość geograficzna,Długość geograficzna',
  ])('%s', async (header) => {
    const { zones } = await read([header.replaceAll(',', ';'), '007;Rynek;51,110;17,032']);
    expect(zones).toEqual([{ id: '007', name: 'Rynek', position: { lat: 51.11, lon: 17.032 } }]);
  });

  test.each(['district', 'city_id', 'location'])('the name is the id, not "%s"', async (column) => {
    const { zones } = await read([`${column},name,lat,lon`, '1,A,51,17', '1,B,51,17']);
    expect(zones.map(({ id }) => id)).toEqual(['A', 'B']);
  });

  test('blank and 0,0 are no position; nonsense and repeats are rejected', async () => {
    const { zones, rejected, notes } = await read('name,lat,lon\nA,,\nB,0,0\nC,51,\nD,200,17\nA,51,17\nE,51,17');
    expect(zones.map(({ id, position }) => [id, position])).toEqual([
      ['A', undefined],
      ['B', undefined],
      ['E', { lat: 51, lon: 17 }],
    ]);
    expect(rejected.map(({ line }) => line)).toEqual([4, 5, 6]);
    expect(notes).toEqual(['2 zones have no position: blank or 0,0.']);
  });

  test.each([
    ['Munich', '11.5,48.1', 'Europe/Berlin', 48.1],
    ['New York', '-74,40.7', 'UTC', 40.7],
    ['San Francisco', '-122.4,37.8', 'UTC', 37.8],
  ])('swapped coordinates of %s are put right and noted', async (name, position, timeZone, lat) => {
    const { zones, notes } = await read(['name,lat,lon', `${name},${position}`], timeZone);
    expect(zones[0].position.lat).toBe(lat);
    expect(notes).toEqual([expect.stringContaining('swapped')]);
  });

  test('Aden is not a swapped Padua, but one row far from the others is swapped', async () => {
    expect((await read('name,lat,lon\nAden,12.8,45', 'Asia/Aden')).zones[0].position.lat).toBe(12.8);
    expect((await read('name,lat,lon\nA,51,17\nB,51.1,17\nC,17,51.2')).zones[2].position.lat).toBe(51.2);
  });
});

describe('from GeoJSON', () => {
  const square = (x, y, side) => [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
    [x, y],
  ];
  const feature = (properties, type, coordinates) => ({ type: 'Feature', properties, geometry: { type, coordinates } });
  const collection = (...features) =>
    `{"type":"FeatureCollection","features":[\n${features.map((one) => JSON.stringify(one)).join(',\n')}]}`;

  test('a position is the centre of the area, less its holes', async () => {
    // 16 units centred on (2, 2), less 4 centred on (1, 1), leave 12 centred on (7/3, 7/3).
    const { zones } = await read(collection(feature({ name: 'A' }, 'Polygon', [square(0, 0, 4), square(0, 0, 2)])));
    expect(zones[0].position).toEqual({ lat: expect.closeTo(7 / 3), lon: expect.closeTo(7 / 3) });
  });

  test('features that share an id become one multipolygon', async () => {
    const parts = [square(0, 0, 2), square(4, 0, 2).toReversed()];
    const features = parts.map((ring, OBJECTID) => feature({ OBJECTID, zone_id: 7, zone: 'Isles' }, 'Polygon', [ring]));
    expect((await read(collection(...features))).zones).toEqual([
      { id: '7', name: 'Isles', position: { lat: 1, lon: 3 }, outline: parts.map((ring) => [ring]) },
    ]);
  });

  test("a point's height is dropped, and the feature's own id is used", async () => {
    const point = { id: 'p1', ...feature({ area: 12.5, NOM: 'Gare' }, 'Point', [2.3, 48.8, 35]) };
    expect((await read(collection(point))).zones).toEqual([
      { id: 'p1', name: 'Gare', position: { lat: 48.8, lon: 2.3 } },
    ]);
  });

  test('other shapes are rejected at their line', async () => {
    const text = collection(
      feature({ name: 'A' }, 'Point', [2, 48]),
      feature({ name: 'B' }, 'LineString', square(0, 0, 1)),
    );
    expect((await read(text)).rejected).toEqual([{ line: 3, reason: expect.stringContaining('Feature 2') }]);
  });

  test.each([
    ['projected coordinates', collection(feature({ name: 'A' }, 'Point', [987_000, 201_000])), /in degrees \(WGS 84\)/],
    ['nameless features', collection(feature({}, 'Point', [2, 48])), /no id or name/],
    ['other JSON', '{"data":{"stations":[]}}', /holds no list of records/],
    ['a file cut short', collection(feature({ name: 'A' }, 'Point', [2, 48])).slice(0, -9), /not valid JSON/],
  ])('%s are refused', async (_, text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});
