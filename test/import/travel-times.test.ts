import { expect, test } from 'vitest';
import { read } from './reading.ts';

test.each([
  'from,to,minutes\nA,B,5.1\nB,A,21',
  'Von;Nach;Fahrzeit\nA;B;5,1\nB;A;21',
  'De;À;Durée (min)\nA;B;6\nB;A;21 min',
  'origin,destination,travel_time_s\nA,B,301\nB,A,"1,260"',
  'van,naar,reistijd\nA,B,0:05:01\nB,A,0:21',
  ',A,B\nA,,5.1\nB,21,',
  'Driving times\nfrom/to;B;A;Total\nA;6;-;6\nB;-;21;21',
])('%j gives whole minutes, rounded up', async (text) => {
  expect((await read(text)).travelTimes).toEqual([
    { from: 'A', to: 'B', minutes: 6 },
    { from: 'B', to: 'A', minutes: 21 },
  ]);
});

test.each([
  ['1', '2', '3'],
  ['Zone A', 'Zone B', 'Station 3'],
])('a matrix of %s, %s and %s', async (a, b, c) => {
  const { travelTimes } = await read([`zone,${a},${b},${c}`, `${a},1,2,3`, `${b},2,1,3`, `${c},3,9,1`]);
  expect(travelTimes).toHaveLength(9);
  expect(travelTimes[7]).toEqual({ from: c, to: b, minutes: 9 });
});

test('negative, unreadable and repeated times are rejected', async () => {
  const { travelTimes, rejected } = await read('from,to,minutes\n1,2,5\n2,1,-5\n1,3,soon\n1,2,6\n1,1,0');
  expect(travelTimes.map(({ minutes }) => minutes)).toEqual([5, 0]);
  expect(rejected.map(({ line }) => line)).toEqual([3, 4, 5]);
});
