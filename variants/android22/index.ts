import type { Platform } from "../runtime/platform.ts";
import type { Comparator, List } from "../runtime/types.ts";
import { Android22ArrayList } from "./array-list.ts";
import { Android22AsList } from "./as-list.ts";
import { ANDROID22_VM as vm } from "./vm.ts";

/** The list, not the sorted copy, decides when writing back ends: one that has grown runs off the copy. */
function collectionsSort<E>(list: List<E>, c: Comparator<E> | null): void {
  const copy = list.toArrayInto(vm.newArray<E>(list.size()));
  vm.sort(copy, 0, copy.length, c);
  for (let it = list.listIterator(), i = 0; it.hasNext(); i++) {
    it.next();
    it.set(vm.load(copy, i));
  }
}

export const android22 = {
  ArrayList: Android22ArrayList,
  vm,
  asList: (array) => new Android22AsList(array),
  collectionsSort,
} satisfies Platform;
