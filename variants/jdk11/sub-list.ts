import type { ElementDataList } from "../jdk6/element-data-list.ts";
import { SUB_LIST_ITR } from "../jdk7/iterator.ts";
import { ArrayListSpliterator } from "../jdk8ga/array-list-spliterator.ts";
import { Jdk8gaItr } from "../jdk8ga/iterator.ts";
import { Jdk8gaSubList } from "../jdk8ga/sub-list.ts";
import type { AbstractList } from "../runtime/abstract-list.ts";
import { copyRangeInto, indexOfRange, lastIndexOfRange } from "../runtime/array-ranges.ts";
import { checkIndex } from "../runtime/checks.ts";
import type { ObjectArray } from "../runtime/object-array.ts";
import { listOrNull } from "../runtime/plain-list.ts";
import type {
  CollectionArgument,
  Java8List,
  Java8ListIterator,
  Predicate,
  Spliterator,
  UnaryOperator,
} from "../runtime/types.ts";
import { batchRemove, equalsRange, hashCodeRange, removeIfInRange, replaceAllRange } from "./ranges.ts";

/** JDK 11's view works on the root directly, with the root's range methods where Java 8's used its iterator. */
export class Jdk11SubList<E> extends Jdk8gaSubList<E> {
  constructor(
    root: ElementDataList<E>,
    private readonly enclosing: Jdk11SubList<E> | undefined,
    fromIndex: number,
    toIndex: number,
  ) {
    super(root, enclosing, fromIndex, toIndex);
    // A view of a stale view is born stale.
    this.modCount = (enclosing ?? root).modCount;
  }

  protected get end(): number {
    return this.offset + this._size;
  }

  override indexOf(probe: unknown): number {
    return this.found(indexOfRange(this.vm, this.root.elementData, probe, this.offset, this.end));
  }

  override lastIndexOf(probe: unknown): number {
    return this.found(lastIndexOfRange(this.vm, this.root.elementData, probe, this.offset, this.end));
  }

  override contains(probe: unknown): boolean {
    return this.indexOf(probe) >= 0;
  }

  override equals(other: unknown): boolean {
    const list = listOrNull(other);
    if (list === this || !list) return list === this;
    return this.unlessStale(equalsRange(this.root, list, this.offset, this.end));
  }

  override hashCode(): number {
    return this.unlessStale(hashCodeRange(this.root, this.offset, this.end));
  }

  override toArray(): ObjectArray<E> {
    this.checkForComodification();
    return this.vm.copyOfRange(this.root.elementData, this.offset, this.end);
  }

  override toArrayInto<T>(a: ObjectArray<T> | null): ObjectArray<T> {
    this.checkForComodification();
    return copyRangeInto(this.vm, this.root.elementData, this.offset, this._size, a);
  }

  override removeAll(c: CollectionArgument<unknown>): boolean {
    return this.shrink(() => batchRemove(this.root, c, false, this.offset, this.end));
  }

  override retainAll(c: CollectionArgument<unknown>): boolean {
    return this.shrink(() => batchRemove(this.root, c, true, this.offset, this.end));
  }

  override removeIf(filter: Predicate<E> | null): boolean {
    return this.shrink(() => removeIfInRange(this.root, filter, this.offset, this.end));
  }

  /** The one method that never asks whether the view is stale. */
  override replaceAll(operator: UnaryOperator<E> | null): void {
    replaceAllRange(this.root, operator, this.offset, this.end);
  }

  /** Binds at its first use, like the list's. */
  override spliterator(): Spliterator<E> {
    this.checkForComodification();
    return new ArrayListSpliterator(this.root, this.offset, () => ({
      fence: this.end,
      expectedModCount: this.modCount,
    }));
  }

  protected override newIterator(index: number): Java8ListIterator<E> {
    return new Jdk8gaItr(this.root, this, this.offset, index, SUB_LIST_ITR);
  }

  protected override newSubList(fromIndex: number, toIndex: number): Java8List<E> {
    return new Jdk11SubList(this.root, this, fromIndex, toIndex);
  }

  protected override rangeCheck(index: number): void {
    checkIndex(index, this._size);
  }

  protected override resize<T>(change: number, action: (list: AbstractList<E>, start: number) => T): T {
    this.checkForComodification();
    const result = action(this.root, this.offset);
    this.updateSizeAndModCount(change);
    return result;
  }

  protected updateSizeAndModCount(change: number): void {
    for (let view: Jdk11SubList<E> | undefined = this; view; view = view.enclosing) {
      view._size += change;
      view.modCount = this.root.modCount;
    }
  }

  /** A removal that throws part way has changed the root without telling the view, which is then stale. */
  private shrink(remove: () => boolean): boolean {
    this.checkForComodification();
    const oldSize = this.root._size;
    const changed = remove();
    if (changed) this.updateSizeAndModCount(this.root._size - oldSize);
    return changed;
  }

  /** Reads come first and the check after, so a stale view can fail in the array before it notices. */
  private unlessStale<T>(result: T): T {
    this.checkForComodification();
    return result;
  }

  private found(rootIndex: number): number {
    return this.unlessStale(rootIndex < 0 ? -1 : rootIndex - this.offset);
  }
}
