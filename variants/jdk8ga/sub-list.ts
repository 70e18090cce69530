import { SUB_LIST_ITR } from "../jdk7/iterator.ts";
import { Jdk7SubList } from "../jdk7/sub-list.ts";
import { inheritDefaults } from "../runtime/default-methods.ts";
import type { Java8List, Java8ListIterator, Java8ListMethods, Spliterator } from "../runtime/types.ts";
import { ArrayListSpliterator } from "./array-list-spliterator.ts";
import { LIST_DEFAULTS } from "./default-methods.ts";
import { Jdk8gaSubListItr } from "./iterator.ts";

export interface Jdk8gaSubList<E> extends Java8ListMethods<E> {
  iterator(): Java8ListIterator<E>;
  listIterator(): Java8ListIterator<E>;
  listIteratorAt(index: number): Java8ListIterator<E>;
  subList(fromIndex: number, toIndex: number): Java8List<E>;
}

/** Java 8's view has a spliterator of its own, and takes the other new methods from the interfaces. */
export class Jdk8gaSubList<E> extends Jdk7SubList<E> {
  static {
    inheritDefaults(Jdk8gaSubList, LIST_DEFAULTS);
  }

  /** Bound at once, unlike the list's. */
  spliterator(): Spliterator<E> {
    this.checkForComodification();
    const binding = { fence: this.offset + this._size, expectedModCount: this.modCount };
    return new ArrayListSpliterator(this.root, this.offset, () => binding);
  }

  protected override newIterator(index: number): Java8ListIterator<E> {
    return new Jdk8gaSubListItr(this.root, this, this.offset, index, SUB_LIST_ITR);
  }

  protected override newSubList(fromIndex: number, toIndex: number): Java8List<E> {
    return new Jdk8gaSubList(this.root, this, fromIndex, toIndex);
  }
}
