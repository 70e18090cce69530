import { jdk17 } from "../jdk17/index.ts";
import type { ObjectArray } from "../runtime/object-array.ts";
import type { Platform } from "../runtime/platform.ts";
import type { Java21List, List } from "../runtime/types.ts";
import { Jdk21ArrayList } from "./array-list.ts";
import { Jdk21AsList } from "./as-list.ts";

export const jdk21 = {
  ...jdk17,
  ArrayList: Jdk21ArrayList,
  asList: <E>(array: ObjectArray<E>) => new Jdk21AsList(jdk17.vm, array) as List<E> as Java21List<E>,
} satisfies Platform;
