import type { Outline, Position } from './zone.ts';

const KM_PER_DEGREE = 111.2;

/** A cell in axial coordinates: `column` runs east, `row` north-east. */
export interface Hexagon {
  column: number;
  row: number;
}

export interface HexagonGrid {
  origin: Position;
  /** Between the centres of neighbouring cells. */
  widthKm: number;
}

function offset({ origin }: HexagonGrid, eastKm: number, northKm: number): Position {
  const round = (degrees: number): number => Math.round(degrees * 1e6) / 1e6;
  const kmPerDegreeEast = KM_PER_DEGREE * Math.cos((origin.lat * Math.PI) / 180);
  return { lat: round(origin.lat + northKm / KM_PER_DEGREE), lon: round(origin.lon + eastKm / kmPerDegreeEast) };
}

export function hexagonShape(grid: HexagonGrid, { column, row }: Hexagon): { position: Position; outline: Outline } {
  const east = grid.widthKm * (column + row / 2);
  const north = (grid.widthKm * row * Math.sqrt(3)) / 2;
  const radius = grid.widthKm / Math.sqrt(3);
  const corners = [0, 1, 2, 3, 4, 5, 0].map((corner): [number, number] => {
    const angle = ((corner + 0.5) * Math.PI) / 3;
    const { lat, lon } = offset(grid, east + radius * Math.cos(angle), north + radius * Math.sin(angle));
    return [lon, lat];
  });
  return { position: offset(grid, east, north), outline: [[corners]] };
}
