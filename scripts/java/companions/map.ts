import { matches } from "../../../variants/index.ts";
import { isInstanceOf } from "../runtime/casts.ts";
import { notModelled, tick } from "../runtime/machine.ts";
import { JavaObject, nonNull, stringOf } from "../runtime/objects.ts";
import { elementsIn } from "./collection.ts";
import type { Entry } from "./entries.ts";
import { EntrySet, KeySet, Values } from "./sets.ts";

export type Remapping = (a: unknown, b: unknown) => unknown;

/** All of `Map`, on top of finding, linking and unlinking one entry. */
export abstract class CompanionMap extends JavaObject {
  count = 0;
  modCount = 0;

  abstract find(key: unknown): Entry | undefined;
  /** `computed` says that the entry comes from `compute` or `merge`, which a HashMap files differently. */
  abstract link(key: unknown, value: unknown, computed: boolean): void;
  abstract unlink(entry: Entry): void;
  /** The next entry in iteration order; the first one after `undefined`. */
  abstract after(entry: Entry | undefined): Entry | undefined;
  abstract clear(): void;

  /** Finds an entry for use, which a LinkedHashMap in access order takes note of. */
  protected access(key: unknown): Entry | undefined {
    return this.find(key);
  }

  protected beforeComputing(): void {}

  size(): number {
    return this.count;
  }

  isEmpty(): boolean {
    return this.count === 0;
  }

  containsKey(key: unknown): boolean {
    return this.find(key) !== undefined;
  }

  containsValue(value: unknown): boolean {
    return this.unordered().some((entry) => matches(value, entry.value));
  }

  get(key: unknown): unknown {
    return this.access(key)?.value ?? null;
  }

  getOrDefault(key: unknown, fallback: unknown): unknown {
    const entry = this.access(key);
    return entry ? entry.value : fallback;
  }

  put(key: unknown, value: unknown): unknown {
    return this.store(key, value);
  }

  store(key: unknown, value: unknown): unknown {
    const entry = this.access(key);
    if (!entry) this.link(key, value, false);
    return entry ? entry.setValue(value) : null;
  }

  putIfAbsent(key: unknown, value: unknown): unknown {
    return this.access(key)?.value ?? this.store(key, value);
  }

  putAll(other: CompanionMap | null): void {
    for (const entry of elementsIn(nonNull(other).entrySet()) as Entry[]) this.store(entry.key, entry.value);
  }

  remove(key: unknown): unknown {
    const entry = this.find(key);
    if (entry) this.unlink(entry);
    return entry?.value ?? null;
  }

  replace(key: unknown, value: unknown): unknown {
    return this.access(key)?.setValue(value) ?? null;
  }

  computeIfAbsent(key: unknown, mapping: (key: unknown) => unknown): unknown {
    this.beforeComputing();
    const entry = this.access(key);
    return entry?.value ?? this.update(key, entry, () => mapping(key), true);
  }

  computeIfPresent(key: unknown, remapping: Remapping): unknown {
    const entry = this.access(key);
    return entry && entry.value !== null ? this.update(key, entry, () => remapping(key, entry.value)) : null;
  }

  compute(key: unknown, remapping: Remapping): unknown {
    this.beforeComputing();
    const entry = this.access(key);
    return this.update(key, entry, () => remapping(key, entry?.value ?? null));
  }

  merge(key: unknown, value: unknown, remapping: Remapping): unknown {
    nonNull(value);
    this.beforeComputing();
    const entry = this.access(key);
    return this.update(key, entry, () => (entry && entry.value !== null ? remapping(entry.value, value) : value));
  }

  forEach(action: Remapping): void {
    this.visit(({ key, value }) => action(key, value));
  }

  replaceAll(mapping: Remapping): void {
    this.visit((entry) => entry.setValue(mapping(entry.key, entry.value)));
  }

  visit(action: (entry: Entry) => void): void {
    const { modCount } = this;
    for (let entry = this.after(undefined); entry; entry = this.after(entry)) {
      tick();
      action(entry);
      if (this.modCount !== modCount) notModelled("which entries forEach visits after its action has changed the map");
    }
  }

  /** The entries, for a question whose answer does not depend on their order. */
  unordered(): Entry[] {
    return elementsIn(this.entrySet()) as Entry[];
  }

  keySet(): KeySet {
    return new KeySet(this);
  }

  values(): Values {
    return new Values(this);
  }

  entrySet(): EntrySet {
    return new EntrySet(this);
  }

  override equals(other: unknown): boolean {
    if (!isInstanceOf(other, "Map") || (other as CompanionMap).size() !== this.count) return false;
    const map = other as CompanionMap;
    return this.unordered().every(({ key, value }) => map.containsKey(key) && matches(value, map.get(key)));
  }

  override hashCode(): number {
    return this.unordered().reduce((hash, entry) => (hash + entry.hashCode()) | 0, 0);
  }

  override toString(): string {
    const text = (part: unknown): string => (part === this ? "(this Map)" : stringOf(part));
    return `{${(elementsIn(this.entrySet()) as Entry[]).map(({ key, value }) => `${text(key)}=${text(value)}`).join(", ")}}`;
  }

  private update(key: unknown, entry: Entry | undefined, compute: () => unknown, keepsEntry = false): unknown {
    const { modCount } = this;
    const value = compute();
    if (this.modCount !== modCount) notModelled("changing a map from inside its own compute or merge");
    if (value !== null && entry) entry.value = value;
    else if (value !== null) this.link(key, value, true);
    else if (entry && !keepsEntry) this.unlink(entry);
    return value;
  }
}
