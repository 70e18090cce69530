import { ANDROID22_VM as vm } from "../android22/vm.ts";
import { sortThroughCopy } from "../jdk6/collections.ts";
import { Jdk8gaAsList } from "../jdk8ga/as-list.ts";
import type { ObjectArray } from "../runtime/object-array.ts";
import type { Platform } from "../runtime/platform.ts";
import type { Comparator, Java8List, List } from "../runtime/types.ts";
import { Android24ArrayList } from "./array-list.ts";

class Android24AsList<E> extends Jdk8gaAsList<E> {
  override checkBulkArgument(): void {}
}

/** A plain ArrayList is sorted in its own array, and `modCount` is neither checked nor moved. */
function collectionsSort<E>(list: List<E>, c: Comparator<E> | null): void {
  const plain = list instanceof Android24ArrayList && list.javaClass === "java.util.ArrayList";
  if (plain) vm.sort(list.elementData, 0, list.size(), c);
  else sortThroughCopy(vm, list, c);
}

export const android24 = {
  ArrayList: Android24ArrayList,
  vm,
  asList: <E>(array: ObjectArray<E>) => new Android24AsList(vm, array) as List<E> as Java8List<E>,
  collectionsSort,
} satisfies Platform;
