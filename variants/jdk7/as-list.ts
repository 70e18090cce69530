import { Jdk6AsList } from "../jdk6/as-list.ts";
import { AbstractListItr } from "../jdk6/iterator.ts";
import { Jdk6SubList } from "../jdk6/sub-list.ts";
import { outOfBoundsMsg, rangeCheckForAdd } from "../runtime/checks.ts";
import { IndexOutOfBoundsException } from "../runtime/exceptions.ts";
import type { CollectionArgument, List, ListIterator } from "../runtime/types.ts";

// ArrayList no longer uses AbstractList's iterators and views, so their changes show only through Arrays.asList.

export class Jdk7AbstractListItr<E> extends AbstractListItr<E> {
  override add(element: E): void {
    this.change(() => this.list.addAt(this.cursor, element));
  }
}

export class Jdk7AbstractSubList<E> extends Jdk6SubList<E> {
  override subList(fromIndex: number, toIndex: number): List<E> {
    return new Jdk7AbstractSubList(this, fromIndex, toIndex);
  }

  protected override rangeCheck(index: number): void {
    if (index < 0 || index >= this._size) throw new IndexOutOfBoundsException(outOfBoundsMsg(index, this._size));
  }

  protected override rangeCheckForAdd(index: number): void {
    rangeCheckForAdd(index, this._size);
  }

  /** The view shares its parent's count, and over an array neither that nor the size can move. */
  protected override resized(): void {}
}

export class Jdk7AsList<E> extends Jdk6AsList<E> {
  override addAllAt(index: number, c: CollectionArgument<E>): boolean {
    rangeCheckForAdd(index, this.size());
    return super.addAllAt(index, c);
  }

  override listIteratorAt(index: number): ListIterator<E> {
    rangeCheckForAdd(index, this.size());
    return this.newIterator(index);
  }

  override subList(fromIndex: number, toIndex: number): List<E> {
    return new Jdk7AbstractSubList(this, fromIndex, toIndex);
  }

  protected newIterator(index: number): ListIterator<E> {
    return new Jdk7AbstractListItr(this, index);
  }
}
