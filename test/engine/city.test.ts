import { expect, test } from 'vitest';
import { generateCity } from '../../src-main/engine/city/city.ts';

test('the same seed gives the same city, and another seed another', () => {
  const city = (seed) => generateCity('2024-05-06', 2, 'UTC', seed);
  expect(city(1)).toEqual(city(1));
  expect(city(2).days).not.toEqual(city(1).days);
});

test('no car is on two trips at once', () => {
  const free = new Map();
  for (const { trips } of generateCity('2024-05-06', 7, 'Europe/Warsaw').days) {
    trips.start.forEach((start, trip) => {
      const car = trips.vehicleIds[trips.vehicle[trip]];
      expect(start).toBeGreaterThanOrEqual(free.get(car) ?? 0);
      free.set(car, trips.end[trip]);
    });
  }
  expect(free.size).toBe(260);
});
