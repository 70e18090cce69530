import { JDK7_VM } from "../jdk7/vm.ts";
import type { ObjectArray } from "../runtime/object-array.ts";
import type { Platform } from "../runtime/platform.ts";
import type { Java8List, List } from "../runtime/types.ts";
import { Jdk8ArrayList } from "./array-list.ts";
import { Jdk8AsList } from "./as-list.ts";
import { sortByList } from "./collections.ts";

export const jdk8 = {
  ArrayList: Jdk8ArrayList,
  vm: JDK7_VM,
  asList: <E>(array: ObjectArray<E>) => new Jdk8AsList(JDK7_VM, array) as List<E> as Java8List<E>,
  collectionsSort: sortByList,
} satisfies Platform;
