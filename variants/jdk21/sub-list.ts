import { sortRange } from "../jdk8ga/traversals.ts";
import { Jdk11SubList } from "../jdk11/sub-list.ts";
import { inheritDefaults } from "../runtime/default-methods.ts";
import type { Comparator, Java21List, Java21ListMethods } from "../runtime/types.ts";
import { SEQUENCED_DEFAULTS } from "./reversed.ts";

export interface Jdk21SubList<E> extends Java21ListMethods<E> {
  subList(fromIndex: number, toIndex: number): Java21List<E>;
}

/** The view as JDK 21 shipped it, and as Android took it. */
export class Jdk21SubList<E> extends Jdk11SubList<E> {
  static {
    inheritDefaults(Jdk21SubList, SEQUENCED_DEFAULTS);
  }

  protected override newSubList(fromIndex: number, toIndex: number): Java21List<E> {
    return new Jdk21SubList(this.root, this, fromIndex, toIndex);
  }
}

/** The view of JDK 25, on which `jdk21` was recorded: it sorts in the root's array and no longer in a copy. */
export class Jdk25SubList<E> extends Jdk21SubList<E> {
  override sort(c: Comparator<E> | null): void {
    this.checkForComodification();
    sortRange(this.root, c, this.offset, this.end);
    this.updateSizeAndModCount(0);
  }

  protected override newSubList(fromIndex: number, toIndex: number): Java21List<E> {
    return new Jdk25SubList(this.root, this, fromIndex, toIndex);
  }
}
