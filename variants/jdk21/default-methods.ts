import { NoSuchElementException } from "../runtime/exceptions.ts";
import type { List } from "../runtime/types.ts";

function requireElement(list: List<unknown>): void {
  if (list.isEmpty()) throw new NoSuchElementException();
}

/** What `List` gives a class that does not write its own first and last methods. */
export const FIRST_AND_LAST_DEFAULTS = {
  getFirst<E>(this: List<E>): E {
    requireElement(this);
    return this.get(0);
  },

  getLast<E>(this: List<E>): E {
    requireElement(this);
    return this.get(this.size() - 1);
  },

  addFirst<E>(this: List<E>, element: E): void {
    this.addAt(0, element);
  },

  addLast<E>(this: List<E>, element: E): void {
    this.add(element);
  },

  removeFirst<E>(this: List<E>): E {
    requireElement(this);
    return this.removeAt(0);
  },

  removeLast<E>(this: List<E>): E {
    requireElement(this);
    return this.removeAt(this.size() - 1);
  },
};
