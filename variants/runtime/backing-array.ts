import type { ObjectArray } from "./object-array.ts";

/** What reflection would show of a list at one moment. Changing it changes nothing. */
export interface ListState<E> {
  readonly size: number;
  readonly capacity: number;
  readonly modCount: number;
  /** The name of the empty array that the list shares with others, if it does. */
  readonly shared: string | undefined;
  /** The backing array without its trailing nulls. */
  readonly slots: readonly E[];
}

/** A list that keeps its elements at the front of one array. */
export interface ArrayBacked<E> {
  /** @internal `size` in Java, where a field and a method may share a name. */
  _size: number;
  /** @internal */
  modCount: number;
  /** @internal The array, whatever the release calls its field. */
  readonly backingArray: ObjectArray<E>;
  inspect(): ListState<E>;
}

/** @internal */
export function inspectList<E>({ _size: size, modCount, backingArray }: ArrayBacked<E>): ListState<E> {
  const slots = Object.freeze(backingArray.withoutTrailingNulls());
  return Object.freeze({ size, capacity: backingArray.length, modCount, shared: backingArray.sharedAs, slots });
}
