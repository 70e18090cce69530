import { DEFAULT_CAPACITY } from "../jdk7u40/empty-array.ts";
import { DEFAULTCAPACITY_EMPTY_ELEMENTDATA } from "../jdk8/empty-array.ts";
import { Jdk11ArrayList } from "../jdk11/array-list.ts";
import { int } from "../runtime/int32.ts";
import type { Vm } from "../runtime/vm.ts";
import { newLength } from "./arrays-support.ts";
import { JDK17_VM } from "./vm.ts";

/** JDK 17: growth through the helper that the JDK's other arrays use, on a VM that explains a null. */
export class Jdk17ArrayList<E> extends Jdk11ArrayList<E> {
  /** @internal */
  override get vm(): Vm {
    return JDK17_VM;
  }

  protected override grow(minCapacity: number): void {
    const oldCapacity = this.elementData.length;
    const newCapacity =
      this.elementData === DEFAULTCAPACITY_EMPTY_ELEMENTDATA
        ? Math.max(DEFAULT_CAPACITY, minCapacity)
        : newLength(oldCapacity, int(minCapacity - oldCapacity), oldCapacity >> 1);
    this.elementData = this.vm.copyOf(this.elementData, newCapacity);
  }
}
