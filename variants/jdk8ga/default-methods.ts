import { sortThroughCopy } from "../jdk6/collections.ts";
import { removeByIterator } from "../runtime/abstract-collection.ts";
import type { AbstractList } from "../runtime/abstract-list.ts";
import { requireNonNull } from "../runtime/checks.ts";
import type {
  Comparator,
  Consumer,
  Java8List,
  Predicate,
  ReadIterator,
  Spliterator,
  UnaryOperator,
} from "../runtime/types.ts";
import { IteratorSpliterator } from "./spliterators.ts";

/** What `Iterator` gives a class that does not write its own. */
export const ITERATOR_DEFAULTS = {
  forEachRemaining<E>(this: ReadIterator<E>, action: Consumer<E> | null): void {
    requireNonNull(action);
    while (this.hasNext()) action(this.next());
  },
};

/** What `Iterable`, `Collection` and `List` give a class that does not write its own: all through its iterators. */
export const LIST_DEFAULTS = {
  forEach<E>(this: AbstractList<E>, action: Consumer<E> | null): void {
    requireNonNull(action);
    for (const element of this) action(element);
  },

  removeIf<E>(this: AbstractList<E>, filter: Predicate<E> | null): boolean {
    requireNonNull(filter);
    return removeByIterator(this, filter);
  },

  replaceAll<E>(this: AbstractList<E>, operator: UnaryOperator<E> | null): void {
    requireNonNull(operator);
    for (const it = this.listIterator(); it.hasNext(); ) it.set(operator(it.next()));
  },

  sort<E>(this: AbstractList<E>, c: Comparator<E> | null): void {
    sortThroughCopy(this.vm, this, c);
  },

  spliterator<E>(this: Java8List<E>): Spliterator<E> {
    return new IteratorSpliterator(this);
  },
};
