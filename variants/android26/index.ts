import { ANDROID22_VM as vm } from "../android22/vm.ts";
import { Jdk8AsList } from "../jdk8/as-list.ts";
import { sortByList } from "../jdk8/collections.ts";
import type { ObjectArray } from "../runtime/object-array.ts";
import type { Platform } from "../runtime/platform.ts";
import type { Java8List, List } from "../runtime/types.ts";
import { Android26ArrayList } from "./array-list.ts";

export const android26 = {
  ArrayList: Android26ArrayList,
  vm,
  asList: <E>(array: ObjectArray<E>) => new Jdk8AsList(vm, array) as List<E> as Java8List<E>,
  // For apps that target API 26 or later; the others keep API 24's sort.
  collectionsSort: sortByList,
} satisfies Platform;
