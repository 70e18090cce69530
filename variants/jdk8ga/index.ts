import { jdk7u40 } from "../jdk7u40/index.ts";
import type { ObjectArray } from "../runtime/object-array.ts";
import type { Platform } from "../runtime/platform.ts";
import type { Java8List, List } from "../runtime/types.ts";
import { Jdk8gaArrayList } from "./array-list.ts";
import { Jdk8gaAsList } from "./as-list.ts";

export const jdk8ga = {
  ...jdk7u40,
  ArrayList: Jdk8gaArrayList,
  asList: <E>(array: ObjectArray<E>) => new Jdk8gaAsList(jdk7u40.vm, array) as List<E> as Java8List<E>,
} satisfies Platform;
