import { Jdk11AbstractSubList } from "../jdk11/as-list.ts";
import { Jdk17AsList } from "../jdk17/as-list.ts";
import { inheritDefaults } from "../runtime/default-methods.ts";
import type { List } from "../runtime/types.ts";
import { SEQUENCED_DEFAULTS } from "./reversed.ts";

class Jdk21AbstractSubList<E> extends Jdk11AbstractSubList<E> {
  static {
    inheritDefaults(Jdk21AbstractSubList, SEQUENCED_DEFAULTS);
  }

  override subList(fromIndex: number, toIndex: number): List<E> {
    return new Jdk21AbstractSubList(this, fromIndex, toIndex);
  }
}

export class Jdk21AsList<E> extends Jdk17AsList<E> {
  static {
    inheritDefaults(Jdk21AsList, SEQUENCED_DEFAULTS);
  }

  override subList(fromIndex: number, toIndex: number): List<E> {
    return new Jdk21AbstractSubList(this, fromIndex, toIndex);
  }
}
