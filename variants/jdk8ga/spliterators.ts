import { requireNonNull } from "../runtime/checks.ts";
import { ObjectArray } from "../runtime/object-array.ts";
import type { Consumer, Java8Iterator, Java8List, Spliterator } from "../runtime/types.ts";

const [ORDERED, SIZED, SUBSIZED] = [0x10, 0x40, 0x4000];
const BATCH_UNIT = 1024;

/** A spliterator over a range of indexes, which splits by handing out the first half. */
export abstract class RangeSpliterator<E> implements Spliterator<E> {
  constructor(protected index: number) {}

  abstract tryAdvance(action: Consumer<E> | null): boolean;
  abstract forEachRemaining(action: Consumer<E> | null): void;
  protected abstract getFence(): number;
  protected abstract part(from: number, to: number): Spliterator<E>;

  trySplit(): Spliterator<E> | null {
    const from = this.index;
    const middle = (from + this.getFence()) >>> 1;
    if (from >= middle) return null;
    this.index = middle;
    return this.part(from, middle);
  }

  estimateSize(): number {
    return this.getFence() - this.index;
  }

  characteristics(): number {
    return ORDERED | SIZED | SUBSIZED;
  }
}

/** `Spliterators.ArraySpliterator`: an array cannot change its size, so nothing is checked. */
export class ArraySpliterator<E> extends RangeSpliterator<E> {
  constructor(
    private readonly array: Pick<ObjectArray<E>, "length" | "at">,
    index = 0,
    private readonly fence = array.length,
  ) {
    super(index);
  }

  override tryAdvance(action: Consumer<E> | null): boolean {
    requireNonNull(action);
    if (this.index >= this.fence) return false;
    action(this.array.at(this.index++));
    return true;
  }

  override forEachRemaining(action: Consumer<E> | null): void {
    requireNonNull(action);
    const from = this.index;
    this.index = this.fence;
    for (let i = from; i < this.fence; i++) action(this.array.at(i));
  }

  protected override getFence(): number {
    return this.fence;
  }

  protected override part(from: number, to: number): Spliterator<E> {
    return new ArraySpliterator(this.array, from, to);
  }
}

/** `Spliterators.IteratorSpliterator`: it splits by copying a batch, and its estimate ignores what was traversed. */
export class IteratorSpliterator<E> implements Spliterator<E> {
  private bound: Java8Iterator<E> | undefined;
  private estimate = 0;
  private batch = 0;

  constructor(private readonly list: Java8List<E>) {}

  tryAdvance(action: Consumer<E> | null): boolean {
    requireNonNull(action);
    const it = this.bind();
    if (!it.hasNext()) return false;
    action(it.next());
    return true;
  }

  forEachRemaining(action: Consumer<E> | null): void {
    requireNonNull(action);
    this.bind().forEachRemaining(action);
  }

  trySplit(): Spliterator<E> | null {
    const it = this.bind();
    if (this.estimate <= 1 || !it.hasNext()) return null;
    const most = Math.min(this.batch + BATCH_UNIT, this.estimate);
    const taken: E[] = [];
    while (taken.length < most && it.hasNext()) taken.push(it.next());
    this.batch = taken.length;
    this.estimate -= taken.length;
    return new ArraySpliterator(ObjectArray.from(taken));
  }

  estimateSize(): number {
    this.bind();
    return this.estimate;
  }

  characteristics(): number {
    return ORDERED | SIZED | SUBSIZED;
  }

  private bind(): Java8Iterator<E> {
    if (!this.bound) {
      this.bound = this.list.iterator();
      this.estimate = this.list.size();
    }
    return this.bound;
  }
}
