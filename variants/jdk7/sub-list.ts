import type { ElementDataList } from "../jdk6/element-data-list.ts";
import { AbstractList } from "../runtime/abstract-list.ts";
import { exchange } from "../runtime/array-ranges.ts";
import { checkModCount, outOfBoundsMsg, rangeCheckForAdd, subListRangeCheck } from "../runtime/checks.ts";
import { IndexOutOfBoundsException } from "../runtime/exceptions.ts";
import type { CollectionArgument, List, ListIterator } from "../runtime/types.ts";
import type { Vm } from "../runtime/vm.ts";
import { Jdk7Itr, SUB_LIST_ITR } from "./iterator.ts";

/** `ArrayList.SubList`: it reads the root's array directly, and watches the root's `modCount` at any depth. */
export class Jdk7SubList<E> extends AbstractList<E> {
  /** @internal */
  _size: number;
  /** @internal Where the view starts in the root. */
  readonly offset: number;

  constructor(
    protected readonly root: ElementDataList<E>,
    private readonly parent: Jdk7SubList<E> | undefined,
    private readonly parentOffset: number,
    toIndex: number,
  ) {
    super();
    this.offset = (parent?.offset ?? 0) + parentOffset;
    this._size = toIndex - parentOffset;
    this.modCount = root.modCount;
  }

  /** @internal */
  override get vm(): Vm {
    return this.root.vm;
  }

  override get javaClass(): string {
    return "java.util.ArrayList$SubList";
  }

  override size(): number {
    this.checkForComodification();
    return this._size;
  }

  override get(index: number): E {
    this.checkElement(index);
    return this.vm.load(this.root.elementData, this.offset + index);
  }

  override set(index: number, element: E): E {
    this.checkElement(index);
    return exchange(this.vm, this.root.elementData, this.offset + index, element);
  }

  override addAt(index: number, element: E): void {
    rangeCheckForAdd(index, this._size);
    this.resize(1, (list, start) => list.addAt(start + index, element));
  }

  override removeAt(index: number): E {
    this.rangeCheck(index);
    return this.resize(-1, (list, start) => list.removeAt(start + index));
  }

  override removeRange(fromIndex: number, toIndex: number): void {
    this.resize(fromIndex - toIndex, (list, start) => list.removeRange(start + fromIndex, start + toIndex));
  }

  override addAll(c: CollectionArgument<E>): boolean {
    return this.addAllAt(this._size, c);
  }

  override addAllAt(index: number, c: CollectionArgument<E>): boolean {
    rangeCheckForAdd(index, this._size);
    const count = this.vm.receiver(c, "size").size();
    if (count !== 0) this.resize(count, (list, start) => list.addAllAt(start + index, c));
    return count !== 0;
  }

  override listIteratorAt(index: number): ListIterator<E> {
    this.checkForComodification();
    rangeCheckForAdd(index, this._size);
    return this.newIterator(index);
  }

  /** No check for modification, so a stale view hands out a view that believes itself fresh. */
  override subList(fromIndex: number, toIndex: number): List<E> {
    subListRangeCheck(fromIndex, toIndex, () => this._size);
    return this.newSubList(fromIndex, toIndex);
  }

  /** @internal */
  override checkBulkArgument(c: CollectionArgument<unknown>): void {
    this.root.checkBulkArgument(c);
  }

  protected newIterator(index: number): ListIterator<E> {
    return new Jdk7Itr(this.root, this, this.offset, index, SUB_LIST_ITR);
  }

  protected newSubList(fromIndex: number, toIndex: number): List<E> {
    return new Jdk7SubList(this.root, this, fromIndex, toIndex);
  }

  protected rangeCheck(index: number): void {
    if (index < 0 || index >= this._size) throw new IndexOutOfBoundsException(outOfBoundsMsg(index, this._size));
  }

  protected checkForComodification(): void {
    checkModCount(this.root.modCount, this.modCount);
  }

  /** A change of size goes through the parent, which checks and adjusts itself in its turn. */
  protected resize<T>(change: number, action: (list: AbstractList<E>, start: number) => T): T {
    this.checkForComodification();
    const result = action(this.parent ?? this.root, this.parentOffset);
    this.modCount = this.root.modCount;
    this._size += change;
    return result;
  }

  private checkElement(index: number): void {
    this.rangeCheck(index);
    this.checkForComodification();
  }
}
