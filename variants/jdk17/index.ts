import { jdk11 } from "../jdk11/index.ts";
import type { ObjectArray } from "../runtime/object-array.ts";
import type { Platform } from "../runtime/platform.ts";
import type { Java8List, List } from "../runtime/types.ts";
import { Jdk17ArrayList } from "./array-list.ts";
import { Jdk17AsList } from "./as-list.ts";
import { JDK17_VM } from "./vm.ts";

export const jdk17 = {
  ...jdk11,
  ArrayList: Jdk17ArrayList,
  vm: JDK17_VM,
  asList: <E>(array: ObjectArray<E>) => new Jdk17AsList(JDK17_VM, array) as List<E> as Java8List<E>,
} satisfies Platform;
