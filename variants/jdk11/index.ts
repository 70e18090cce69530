import { sortByList } from "../jdk8/collections.ts";
import type { ObjectArray } from "../runtime/object-array.ts";
import type { Platform } from "../runtime/platform.ts";
import type { Java8List, List } from "../runtime/types.ts";
import { Jdk11ArrayList } from "./array-list.ts";
import { Jdk11AsList } from "./as-list.ts";
import { JDK11_VM } from "./vm.ts";

export const jdk11 = {
  ArrayList: Jdk11ArrayList,
  vm: JDK11_VM,
  asList: <E>(array: ObjectArray<E>) => new Jdk11AsList(JDK11_VM, array) as List<E> as Java8List<E>,
  collectionsSort: sortByList,
} satisfies Platform;
