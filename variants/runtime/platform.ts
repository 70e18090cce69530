import type { ArrayBacked } from "./backing-array.ts";
import type { ObjectArray } from "./object-array.ts";
import type { ObjectInputStream } from "./stream/object-input-stream.ts";
import type { Serializable } from "./stream/protocol.ts";
import type { CollectionArgument, Comparator, List } from "./types.ts";
import type { Vm } from "./vm.ts";

/** What the ArrayList of every release offers. */
export interface ArrayList<E> extends List<E>, ArrayBacked<E>, Serializable {
  ensureCapacity(minCapacity: number): void;
  trimToSize(): void;
  clone(): this;
  /** Protected in Java, where a subclass or `subList(from, to).clear()` reaches it. */
  removeRange(fromIndex: number, toIndex: number): void;
  readObject(stream: ObjectInputStream): void;
}

/** Stands for Java's three constructors: nothing, an initial capacity, or a collection to copy. */
export type Initial<E> = undefined | number | CollectionArgument<E>;

/** One release's ArrayList with the neighbours that decide what a program sees. */
export interface Platform {
  readonly ArrayList: new <E>(initial?: Initial<E>) => ArrayList<E>;
  readonly vm: Vm;
  /** `Arrays.asList`. */
  asList<E>(array: ObjectArray<E>): List<E>;
  /** `Collections.sort`. */
  collectionsSort<E>(list: List<E>, c: Comparator<E> | null): void;
}
