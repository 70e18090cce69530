import { ANDROID22_VM } from "../android22/vm.ts";
import { Jdk8gaArrayList } from "../jdk8ga/array-list.ts";
import { IndexOutOfBoundsException } from "../runtime/exceptions.ts";
import type { Java8ListIterator } from "../runtime/types.ts";
import type { Vm } from "../runtime/vm.ts";
import { LimitItr } from "./iterator.ts";

/** Android API 24: OpenJDK's class replaces Android's own, with patches that keep old apps running. */
export class Android24ArrayList<E> extends Jdk8gaArrayList<E> {
  /** @internal */
  override get vm(): Vm {
    return ANDROID22_VM;
  }

  /** @internal JDK 8's null check is left out. */
  override checkBulkArgument(): void {}

  override removeRange(fromIndex: number, toIndex: number): void {
    if (toIndex < fromIndex) throw new IndexOutOfBoundsException("toIndex < fromIndex");
    super.removeRange(fromIndex, toIndex);
  }

  protected override newIterator(index: number, javaClass: string): Java8ListIterator<E> {
    return new LimitItr(this, this, 0, index, javaClass);
  }
}
