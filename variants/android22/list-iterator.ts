import type { AbstractList } from "../runtime/abstract-list.ts";
import { asComodification, checkModCount, translatingBadIndex } from "../runtime/checks.ts";
import { IllegalStateException, NoSuchElementException } from "../runtime/exceptions.ts";
import type { IteratorState, ListIterator } from "../runtime/types.ts";

const noSuchElement = (): Error => new NoSuchElementException();

/** `AbstractList.SimpleListIterator` and `FullListIterator`. `pos` is the index before the cursor. */
export class FullListIterator<E> implements ListIterator<E> {
  private pos: number;
  private lastPosition = -1;
  private expectedModCount: number;

  constructor(
    private readonly list: AbstractList<E>,
    start: number,
    readonly javaClass: string = "java.util.AbstractList$FullListIterator",
  ) {
    this.pos = start - 1;
    this.expectedModCount = list.modCount;
  }

  hasNext(): boolean {
    return this.pos + 1 < this.list.size();
  }

  next(): E {
    const element = this.checked(() => this.list.get(this.pos + 1), noSuchElement);
    this.lastPosition = ++this.pos;
    return element;
  }

  hasPrevious(): boolean {
    return this.pos >= 0;
  }

  previous(): E {
    const element = this.checked(() => this.list.get(this.pos), noSuchElement);
    this.lastPosition = this.pos--;
    return element;
  }

  nextIndex(): number {
    return this.pos + 1;
  }

  previousIndex(): number {
    return this.pos;
  }

  remove(): void {
    if (this.lastPosition === -1) throw new IllegalStateException();
    this.checked(() => this.list.removeAt(this.lastPosition), asComodification);
    this.resumeAt(this.lastPosition - 1);
  }

  /** No test for a missing `next()`: the list rejects index -1, after `modCount` has had its say. */
  set(element: E): void {
    this.checked(
      () => this.list.set(this.lastPosition, element),
      () => new IllegalStateException(),
    );
  }

  add(element: E): void {
    this.checked(() => this.list.addAt(this.pos + 1, element), noSuchElement);
    this.resumeAt(this.pos + 1);
  }

  inspect(): IteratorState {
    return { cursor: this.pos + 1, expectedModCount: this.expectedModCount };
  }

  private checked<T>(action: () => T, onBadIndex: () => Error): T {
    checkModCount(this.list.modCount, this.expectedModCount);
    return translatingBadIndex(action, onBadIndex);
  }

  private resumeAt(pos: number): void {
    this.pos = pos;
    this.lastPosition = -1;
    this.expectedModCount = this.list.modCount;
  }
}
