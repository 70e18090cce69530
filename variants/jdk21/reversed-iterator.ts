import { ITERATOR_DEFAULTS } from "../jdk8ga/default-methods.ts";
import { inheritDefaults } from "../runtime/default-methods.ts";
import type { IteratorState, Java8IteratorMethods, List, ListIterator } from "../runtime/types.ts";

export interface DescendingIterator<E> extends Java8IteratorMethods<E> {}

/** The base list's own list iterator, driven the other way. */
export class DescendingIterator<E> implements ListIterator<E> {
  static {
    inheritDefaults(DescendingIterator, ITERATOR_DEFAULTS);
  }

  private readonly inner: ListIterator<E>;

  constructor(
    private readonly base: List<E>,
    index: number,
    readonly javaClass: string,
  ) {
    this.inner = base.listIteratorAt(base.size() - index);
  }

  hasNext(): boolean {
    return this.inner.hasPrevious();
  }

  next(): E {
    return this.inner.previous();
  }

  hasPrevious(): boolean {
    return this.inner.hasNext();
  }

  previous(): E {
    return this.inner.next();
  }

  nextIndex(): number {
    return this.base.size() - this.inner.nextIndex();
  }

  previousIndex(): number {
    return this.nextIndex() - 1;
  }

  remove(): void {
    this.inner.remove();
  }

  set(element: E): void {
    this.inner.set(element);
  }

  /** Stepping back over the new element makes it the last one returned, so `remove` and `set` are allowed next. */
  add(element: E): void {
    this.inner.add(element);
    this.inner.previous();
  }

  /** The state of the base list's iterator, whose cursor counts from the base's front. */
  inspect(): IteratorState {
    return this.inner.inspect();
  }
}
