import { Jdk7AbstractListItr, Jdk7AbstractSubList, Jdk7AsList } from "../jdk7/as-list.ts";
import { requireNonNull } from "../runtime/checks.ts";
import { inheritDefaults } from "../runtime/default-methods.ts";
import type { CollectionArgument, JavaIterator, List, ListIterator, Spliterator } from "../runtime/types.ts";
import { WindowIterator } from "../runtime/window-iterator.ts";
import { ITERATOR_DEFAULTS, LIST_DEFAULTS } from "./default-methods.ts";
import { ArraySpliterator } from "./spliterators.ts";

export class Jdk8gaAbstractListItr<E> extends Jdk7AbstractListItr<E> {
  static {
    inheritDefaults(Jdk8gaAbstractListItr, ITERATOR_DEFAULTS);
  }
}

export class Jdk8gaWindowIterator<E> extends WindowIterator<E> {
  static {
    inheritDefaults(Jdk8gaWindowIterator, ITERATOR_DEFAULTS);
  }
}

export class Jdk8gaAbstractSubList<E> extends Jdk7AbstractSubList<E> {
  static {
    inheritDefaults(Jdk8gaAbstractSubList, LIST_DEFAULTS);
  }

  override subList(fromIndex: number, toIndex: number): List<E> {
    return new Jdk8gaAbstractSubList(this, fromIndex, toIndex);
  }

  protected override iteratorFrom(index: number): ListIterator<E> {
    return new Jdk8gaWindowIterator(this.parent.listIteratorAt(this.offset + index), this.window());
  }
}

export class Jdk8gaAsList<E> extends Jdk7AsList<E> {
  static {
    inheritDefaults(Jdk8gaAsList, LIST_DEFAULTS);
  }

  /** @internal */
  override checkBulkArgument(c: CollectionArgument<unknown>): void {
    requireNonNull(c);
  }

  spliterator(): Spliterator<E> {
    return new ArraySpliterator(this.a);
  }

  override iterator(): JavaIterator<E> {
    return new Jdk8gaAbstractListItr(this, 0, "java.util.AbstractList$Itr");
  }

  override subList(fromIndex: number, toIndex: number): List<E> {
    return new Jdk8gaAbstractSubList(this, fromIndex, toIndex);
  }

  protected override newIterator(index: number): ListIterator<E> {
    return new Jdk8gaAbstractListItr(this, index);
  }
}
