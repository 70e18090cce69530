import type { Comparator, List } from "../runtime/types.ts";
import type { Vm } from "../runtime/vm.ts";

/** Sorts a copy and writes it back with `set`: the list is whole if the comparator throws, and `modCount` stays. */
export function sortThroughCopy<E>(vm: Vm, list: List<E>, c: Comparator<E> | null): void {
  const copy = list.toArray();
  vm.sort(copy, 0, copy.length, c);
  const it = list.listIterator();
  for (const element of copy) {
    it.next();
    it.set(element);
  }
}
