import { Jdk8gaAsList } from "../jdk8ga/as-list.ts";
import type { Comparator } from "../runtime/types.ts";

export class Jdk8AsList<E> extends Jdk8gaAsList<E> {
  /** In the caller's array, no longer in a copy. */
  sort(c: Comparator<E> | null): void {
    this.vm.sort(this.a, 0, this.a.length, c);
  }
}
