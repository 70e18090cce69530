import { LimitItr } from "../android24/iterator.ts";
import { ANDROID34_VM } from "../android34/vm.ts";
import { Jdk21ArrayList } from "../jdk21/array-list.ts";
import { Jdk21SubList } from "../jdk21/sub-list.ts";
import type { Java8ListIterator, Java21List } from "../runtime/types.ts";
import type { Vm } from "../runtime/vm.ts";

/** Android API 35: JDK 21's class with Android's iterator. */
export class Android35ArrayList<E> extends Jdk21ArrayList<E> {
  /** @internal */
  override get vm(): Vm {
    return ANDROID34_VM;
  }

  protected override newIterator(index: number, javaClass: string): Java8ListIterator<E> {
    return new LimitItr(this, this, 0, index, javaClass);
  }

  protected override newSubList(fromIndex: number, toIndex: number): Java21List<E> {
    return new Jdk21SubList(this, undefined, fromIndex, toIndex);
  }
}
