import type { Changes, Disk } from "../files/disk.ts";

/** Up to this many watched paths, a look at all of them is too cheap to ration. */
const SMALL_PROJECT = 300;
/** Within a run of different files, sweeps get one part in this many of the time. */
const TIME_PARTS = 20;

/** A sweep before each file would make a large build quadratic. */
export class Sweeper {
  readonly #disk: Disk;
  readonly #seenSinceSweep = new Set<string>();
  #nextSweepAt = 0;

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  isDue(file: string): boolean {
    return this.#disk.size <= SMALL_PROJECT || this.#seenSinceSweep.has(file) || performance.now() >= this.#nextSweepAt;
  }

  noteRequest(file: string): void {
    this.#seenSinceSweep.add(file);
  }

  sweep(): Changes {
    const started = performance.now();
    const changes = this.#disk.sweep();
    const finished = performance.now();
    this.#nextSweepAt = finished + TIME_PARTS * (finished - started);
    this.#seenSinceSweep.clear();
    return changes;
  }
}
