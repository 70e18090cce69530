import { AbstractList } from "../runtime/abstract-list.ts";
import { IndexOutOfBoundsException } from "../runtime/exceptions.ts";
import type { JavaIterator, List, ListIterator } from "../runtime/types.ts";
import { AbstractListItr } from "./iterator.ts";
import { Jdk6SubList } from "./sub-list.ts";

/** The JDK's `AbstractList`: iterators that know the list only through `get`, `size` and `removeAt`. */
export abstract class JdkAbstractList<E> extends AbstractList<E> {
  static override readonly models: string = "AbstractList";

  override iterator(): JavaIterator<E> {
    return new AbstractListItr(this, 0, "java.util.AbstractList$Itr");
  }

  override listIteratorAt(index: number): ListIterator<E> {
    if (index < 0 || index > this.size()) throw new IndexOutOfBoundsException(`Index: ${index}`);
    return new AbstractListItr(this, index);
  }

  override subList(fromIndex: number, toIndex: number): List<E> {
    return new Jdk6SubList(this, fromIndex, toIndex);
  }
}
