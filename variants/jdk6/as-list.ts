import { copyRangeInto, exchange, indexOfRange } from "../runtime/array-ranges.ts";
import type { ObjectArray } from "../runtime/object-array.ts";
import type { ObjectOutputStream } from "../runtime/stream/object-output-stream.ts";
import { AS_LIST_CLASS, type SerialClass, type Serializable } from "../runtime/stream/protocol.ts";
import type { Vm } from "../runtime/vm.ts";
import { JdkAbstractList } from "./abstract-list.ts";

/** `Arrays.asList`: a fixed-size list over the caller's own array. Every change of size is inherited, and refused. */
export class Jdk6AsList<E> extends JdkAbstractList<E> implements Serializable {
  constructor(
    private readonly host: Vm,
    protected readonly a: ObjectArray<E>,
  ) {
    super();
  }

  /** @internal */
  override get vm(): Vm {
    return this.host;
  }

  override get javaClass(): string {
    return AS_LIST_CLASS.name;
  }

  get serialClass(): SerialClass {
    return AS_LIST_CLASS;
  }

  override size(): number {
    return this.a.length;
  }

  override get(index: number): E {
    return this.vm.load(this.a, index);
  }

  override set(index: number, element: E): E {
    return exchange(this.vm, this.a, index, element);
  }

  override indexOf(probe: unknown): number {
    return indexOfRange(this.vm, this.a, probe, 0, this.a.length);
  }

  /** A clone keeps the array's own type, whatever the signature says (JDK-6260652). */
  override toArray(): ObjectArray<E> {
    return this.a.clone();
  }

  override toArrayInto<T>(a: ObjectArray<T> | null): ObjectArray<T> {
    return copyRangeInto(this.vm, this.a, 0, this.a.length, a);
  }

  writeObject(stream: ObjectOutputStream): void {
    stream.writeObject(this.a);
  }
}
