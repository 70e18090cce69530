import type { Comparator } from "../../../variants/index.ts";
import { allocate, machine, notModelled } from "../runtime/machine.ts";
import { compareNaturally, nonNull, type Reference } from "../runtime/objects.ts";
import { Entry } from "./entries.ts";
import { CompanionMap } from "./map.ts";

export type Side = "lower" | "floor" | "ceiling" | "higher";

/** A sorted array. A consistent comparator cannot tell it from Java's tree, except by counting its calls. */
export class TreeMap extends CompanionMap {
  entries: Entry[] = [];
  /** Where the last iteration stood, which saves searching for it. */
  private position = 0;

  constructor(readonly order: Comparator<unknown> | null = null) {
    super();
  }

  override get javaClass(): string {
    return "java.util.TreeMap";
  }

  override find(key: unknown): Entry | undefined {
    if (!this.order && !nonNull(key as Reference | null).compareTo && this.count === 0) this.compareWithItself(key);
    const { index, found } = this.search(key);
    return found ? this.entries[index] : undefined;
  }

  override link(key: unknown, value: unknown): void {
    if (this.count === 0) this.compareWithItself(key);
    allocate(64);
    this.entries.splice(this.search(key).index, 0, new Entry(key, value));
    this.count++;
    this.modCount++;
  }

  override unlink(entry: Entry): void {
    this.entries.splice(this.entries.indexOf(entry), 1);
    this.count--;
    this.modCount++;
  }

  override after(entry: Entry | undefined): Entry | undefined {
    if (!entry || this.entries[this.position] !== entry) this.position = entry ? this.entries.indexOf(entry) : -1;
    return this.entries[++this.position];
  }

  override clear(): void {
    this.entries = [];
    this.count = 0;
    this.modCount++;
  }

  beside(key: unknown, side: Side): Entry | undefined {
    const { index, found } = this.search(key);
    const offsets = { lower: -1, floor: found ? 0 : -1, ceiling: 0, higher: found ? 1 : 0 };
    return this.entries[index + offsets[side]];
  }

  /** How JDK 7 and later find out that the first key is null or cannot be compared. */
  private compareWithItself(key: unknown): void {
    const { api, family } = machine.release;
    const isDoubtful = !this.order && !(key as Reference | null)?.compareTo;
    if (isDoubtful && (api === 6 || family === "android"))
      notModelled("what this release's TreeMap does with a first key that it cannot compare");
    (this.order ?? compareNaturally)(key, key);
  }

  private search(key: unknown): { index: number; found: boolean } {
    let [low, high] = [0, this.entries.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const sign = (this.order ?? compareNaturally)(key, (this.entries[middle] as Entry).key);
      if (sign === 0) return { index: middle, found: true };
      if (sign < 0) high = middle;
      else low = middle + 1;
    }
    return { index: low, found: false };
  }
}
