import type { Platform } from "../runtime/platform.ts";
import { Jdk6ArrayList } from "./array-list.ts";
import { Jdk6AsList } from "./as-list.ts";
import { sortThroughCopy } from "./collections.ts";
import { JDK6_VM } from "./vm.ts";

export const jdk6 = {
  ArrayList: Jdk6ArrayList,
  vm: JDK6_VM,
  asList: (array) => new Jdk6AsList(JDK6_VM, array),
  collectionsSort: (list, c) => sortThroughCopy(JDK6_VM, list, c),
} satisfies Platform;
