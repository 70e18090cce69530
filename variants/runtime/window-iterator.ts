import { NoSuchElementException } from "./exceptions.ts";
import type { IteratorState, ListIterator } from "./types.ts";

/** The part of a list that a view shows. */
export interface Window {
  /** The Java class of the view's iterator. */
  readonly javaClass: string;
  readonly offset: number;
  size(): number;
  resized(change: number): void;
}

/** A view's iterator made from its parent's. It tests its own ends before the parent can notice a modification. */
export class WindowIterator<E> implements ListIterator<E> {
  constructor(
    private readonly inner: ListIterator<E>,
    private readonly window: Window,
  ) {}

  get javaClass(): string {
    return this.window.javaClass;
  }

  hasNext(): boolean {
    return this.nextIndex() < this.window.size();
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    return this.inner.next();
  }

  hasPrevious(): boolean {
    return this.previousIndex() >= 0;
  }

  previous(): E {
    if (!this.hasPrevious()) throw new NoSuchElementException();
    return this.inner.previous();
  }

  nextIndex(): number {
    return this.inner.nextIndex() - this.window.offset;
  }

  previousIndex(): number {
    return this.nextIndex() - 1;
  }

  remove(): void {
    this.inner.remove();
    this.window.resized(-1);
  }

  set(element: E): void {
    this.inner.set(element);
  }

  add(element: E): void {
    this.inner.add(element);
    this.window.resized(1);
  }

  inspect(): IteratorState {
    return { ...this.inner.inspect(), cursor: this.nextIndex() };
  }
}
