import { AbstractList } from "../runtime/abstract-list.ts";
import { checkModCount, rangeCheckForAdd, subListRangeCheck } from "../runtime/checks.ts";
import { IndexOutOfBoundsException } from "../runtime/exceptions.ts";
import type { CollectionArgument, List, ListIterator } from "../runtime/types.ts";
import type { Vm } from "../runtime/vm.ts";
import { type Window, WindowIterator } from "../runtime/window-iterator.ts";

/** `AbstractList`'s view: every call goes to the list or view that it was taken from. */
export class Jdk6SubList<E> extends AbstractList<E> {
  /** @internal */
  _size: number;
  private expectedModCount: number;

  constructor(
    protected readonly parent: AbstractList<E>,
    protected readonly offset: number,
    toIndex: number,
  ) {
    super();
    subListRangeCheck(offset, toIndex, () => parent.size());
    this._size = toIndex - offset;
    this.expectedModCount = parent.modCount;
  }

  /** @internal */
  override get vm(): Vm {
    return this.parent.vm;
  }

  override get javaClass(): string {
    return "java.util.RandomAccessSubList";
  }

  override size(): number {
    this.checkForComodification();
    return this._size;
  }

  override get(index: number): E {
    return this.parent.get(this.locate(index));
  }

  override set(index: number, element: E): E {
    return this.parent.set(this.locate(index), element);
  }

  override addAt(index: number, element: E): void {
    this.rangeCheckForAdd(index);
    this.checkForComodification();
    this.parent.addAt(this.offset + index, element);
    this.resized(1);
  }

  override removeAt(index: number): E {
    const removed = this.parent.removeAt(this.locate(index));
    this.resized(-1);
    return removed;
  }

  override removeRange(fromIndex: number, toIndex: number): void {
    this.checkForComodification();
    this.parent.removeRange(this.offset + fromIndex, this.offset + toIndex);
    this.resized(fromIndex - toIndex);
  }

  override addAll(c: CollectionArgument<E>): boolean {
    return this.addAllAt(this._size, c);
  }

  override addAllAt(index: number, c: CollectionArgument<E>): boolean {
    rangeCheckForAdd(index, this._size);
    const count = this.vm.receiver(c, "size").size();
    if (count === 0) return false;
    this.checkForComodification();
    this.parent.addAllAt(this.offset + index, c);
    this.resized(count);
    return true;
  }

  override listIteratorAt(index: number): ListIterator<E> {
    this.checkForComodification();
    rangeCheckForAdd(index, this._size);
    return this.iteratorFrom(index);
  }

  override subList(fromIndex: number, toIndex: number): List<E> {
    return new Jdk6SubList(this, fromIndex, toIndex);
  }

  /** @internal */
  override checkBulkArgument(c: CollectionArgument<unknown>): void {
    this.parent.checkBulkArgument(c);
  }

  protected iteratorFrom(index: number): ListIterator<E> {
    return new WindowIterator(this.parent.listIteratorAt(this.offset + index), this.window());
  }

  protected get iteratorClass(): string {
    return "java.util.SubList$1";
  }

  protected window(): Window {
    return {
      javaClass: this.iteratorClass,
      offset: this.offset,
      size: () => this._size,
      resized: (change) => this.resized(change),
    };
  }

  protected rangeCheck(index: number): void {
    // The missing space after the comma is JDK 6's.
    if (index < 0 || index >= this._size) throw new IndexOutOfBoundsException(`Index: ${index},Size: ${this._size}`);
  }

  protected rangeCheckForAdd(index: number): void {
    if (index < 0 || index > this._size) throw new IndexOutOfBoundsException();
  }

  protected checkForComodification(): void {
    checkModCount(this.parent.modCount, this.expectedModCount);
  }

  /** The view counts changes of its own, and that count is what the views taken from it watch. */
  protected resized(change: number): void {
    this.expectedModCount = this.parent.modCount;
    this._size += change;
    this.modCount++;
  }

  private locate(index: number): number {
    this.rangeCheck(index);
    this.checkForComodification();
    return this.offset + index;
  }
}
