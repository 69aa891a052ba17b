/** Trips as an operator recorded them, a column each. */
export interface Trips {
  /** Instants: milliseconds since 1970, UTC. */
  start: Float64Array;
  end: Float64Array;
  /** Indexes into `zoneIds`. */
  origin: Int32Array;
  destination: Int32Array;
  /** An index into `vehicleIds`, where '' stands for an unknown vehicle. */
  vehicle: Int32Array;
  zoneIds: string[];
  vehicleIds: string[];
}

/** A customer looked for a vehicle in a zone, at an instant, and found none. */
export interface FailedSearch {
  time: number;
  zone: string;
}

/** Numbers each id the first time it is seen. */
class IdList {
  readonly ids: string[] = [];
  readonly #indexes = new Map<string, number>();

  indexOf(id: string): number {
    let index = this.#indexes.get(id);
    if (index === undefined) {
      // A copy, as a string cut from a file's text would keep all that text in memory.
      const copy = structuredClone(id);
      index = this.ids.push(copy) - 1;
      this.#indexes.set(copy, index);
    }
    return index;
  }
}

const FIELDS = 5;

export class TripsBuilder {
  #count = 0;
  #rows = new Float64Array(FIELDS * 256);
  readonly #zones = new IdList();
  readonly #vehicles = new IdList();

  get count(): number {
    return this.#count;
  }

  add(start: number, end: number, origin: string, destination: string, vehicle = ''): void {
    const at = FIELDS * this.#count++;
    if (at === this.#rows.length) this.#rows = new Float64Array(this.#rows.buffer.transfer(2 * this.#rows.byteLength));
    this.#rows[at] = start;
    this.#rows[at + 1] = end;
    this.#rows[at + 2] = this.#zones.indexOf(origin);
    this.#rows[at + 3] = this.#zones.indexOf(destination);
    this.#rows[at + 4] = this.#vehicles.indexOf(vehicle);
  }

  copy(trips: Trips, trip: number): void {
    const { start, end, origin, destination, vehicle, zoneIds, vehicleIds } = trips;
    this.add(start[trip], end[trip], zoneIds[origin[trip]], zoneIds[destination[trip]], vehicleIds[vehicle[trip]]);
  }

  /** The trips in the order they were added. */
  build(): Trips {
    const column = <T extends Float64Array | Int32Array>(values: T, field: number): T => {
      for (let trip = 0; trip < values.length; trip++) values[trip] = this.#rows[FIELDS * trip + field];
      return values;
    };
    return {
      start: column(new Float64Array(this.#count), 0),
      end: column(new Float64Array(this.#count), 1),
      origin: column(new Int32Array(this.#count), 2),
      destination: column(new Int32Array(this.#count), 3),
      vehicle: column(new Int32Array(this.#count), 4),
      zoneIds: this.#zones.ids,
      vehicleIds: this.#vehicles.ids,
    };
  }
}
