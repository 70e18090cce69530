import { Jdk8gaItr } from "../jdk8ga/iterator.ts";
import type { IteratorState } from "../runtime/types.ts";

/**
 * Android's iterator fixes its end when it is made (libcore b10b2a3ab693): apps added a listener from
 * inside the last listener of a for-each loop, which the iterator of API 23 had tolerated.
 */
export class LimitItr<E> extends Jdk8gaItr<E> {
  private limit = this.owner._size;

  override hasNext(): boolean {
    return this.cursor < this.limit;
  }

  override remove(): void {
    super.remove();
    this.limit--;
  }

  override add(element: E): void {
    super.add(element);
    this.limit++;
  }

  override inspect(): IteratorState {
    return { ...super.inspect(), limit: this.limit };
  }

  protected override end(): number {
    return this.limit;
  }
}
