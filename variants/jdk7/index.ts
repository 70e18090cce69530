import { sortThroughCopy } from "../jdk6/collections.ts";
import type { Platform } from "../runtime/platform.ts";
import { Jdk7ArrayList } from "./array-list.ts";
import { Jdk7AsList } from "./as-list.ts";
import { JDK7_VM } from "./vm.ts";

export const jdk7 = {
  ArrayList: Jdk7ArrayList,
  vm: JDK7_VM,
  asList: (array) => new Jdk7AsList(JDK7_VM, array),
  collectionsSort: (list, c) => sortThroughCopy(JDK7_VM, list, c),
} satisfies Platform;
