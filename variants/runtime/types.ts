import type { ObjectArray } from "./object-array.ts";

// The interfaces of three generations of `java.util`. Java's overloads get names of their own
// (`remove` and `removeAt`), because a JavaScript number cannot say whether it is an index.

export type Consumer<E> = (element: E) => void;
export type Predicate<E> = (element: E) => boolean;
export type UnaryOperator<E> = (element: E) => E;
export type Comparator<E> = (a: E, b: E) => number;

/** The least that a list asks of an iterator it is handed. */
export interface ReadIterator<E> {
  hasNext(): boolean;
  next(): E;
}

/** The least that a list asks of a collection it is handed. */
export interface Collection<E> {
  size(): number;
  contains(element: unknown): boolean;
  iterator(): ReadIterator<E>;
  toArray(): ObjectArray<E>;
}

/** The least that `equals` asks of another list. */
export interface ReadList<E> extends Collection<E> {
  readonly isList: true;
  readonly randomAccess: boolean;
  get(index: number): E;
  listIterator(): ReadIterator<E>;
}

/** A plain array stands for a random-access list that is no ArrayList. Null fails as it does in Java. */
export type CollectionArgument<E> = Collection<E> | readonly E[] | null;

export interface IteratorState {
  /** The index that `next()` reads. */
  readonly cursor: number;
  /** Left out by an iterator that detects no modification. */
  readonly expectedModCount?: number;
  /** Where an Android iterator has decided to stop. */
  readonly limit?: number;
}

export interface JavaIterator<E> extends ReadIterator<E> {
  readonly javaClass: string;
  remove(): void;
  inspect(): IteratorState;
}

export interface ListIterator<E> extends JavaIterator<E> {
  hasPrevious(): boolean;
  previous(): E;
  nextIndex(): number;
  previousIndex(): number;
  set(element: E): void;
  add(element: E): void;
}

export interface List<E> extends ReadList<E>, Iterable<E> {
  readonly javaClass: string;
  isEmpty(): boolean;
  containsAll(c: CollectionArgument<unknown>): boolean;
  indexOf(element: unknown): number;
  lastIndexOf(element: unknown): number;
  set(index: number, element: E): E;
  add(element: E): boolean;
  addAt(index: number, element: E): void;
  addAll(c: CollectionArgument<E>): boolean;
  addAllAt(index: number, c: CollectionArgument<E>): boolean;
  remove(element: unknown): boolean;
  removeAt(index: number): E;
  removeAll(c: CollectionArgument<unknown>): boolean;
  retainAll(c: CollectionArgument<unknown>): boolean;
  clear(): void;
  toArrayInto<T>(a: ObjectArray<T> | null): ObjectArray<T>;
  iterator(): JavaIterator<E>;
  listIterator(): ListIterator<E>;
  listIteratorAt(index: number): ListIterator<E>;
  subList(fromIndex: number, toIndex: number): List<E>;
  equals(other: unknown): boolean;
  hashCode(): number;
  toString(): string;
}

export interface Spliterator<E> {
  tryAdvance(action: Consumer<E> | null): boolean;
  forEachRemaining(action: Consumer<E> | null): void;
  trySplit(): Spliterator<E> | null;
  estimateSize(): number;
  characteristics(): number;
}

/** What Java 8 added to `Iterator`. */
export interface Java8IteratorMethods<E> {
  forEachRemaining(action: Consumer<E> | null): void;
}

export interface Java8Iterator<E> extends JavaIterator<E>, Java8IteratorMethods<E> {}
export interface Java8ListIterator<E> extends ListIterator<E>, Java8IteratorMethods<E> {}

/** What Java 8 added to `List`. A null comparator asks for the natural order. */
export interface Java8ListMethods<E> {
  forEach(action: Consumer<E> | null): void;
  removeIf(filter: Predicate<E> | null): boolean;
  replaceAll(operator: UnaryOperator<E> | null): void;
  sort(c: Comparator<E> | null): void;
  spliterator(): Spliterator<E>;
}

export interface Java8List<E> extends List<E>, Java8ListMethods<E> {
  iterator(): Java8Iterator<E>;
  listIterator(): Java8ListIterator<E>;
  listIteratorAt(index: number): Java8ListIterator<E>;
  subList(fromIndex: number, toIndex: number): Java8List<E>;
}

/** What Java 21 added to `List`. */
export interface Java21ListMethods<E> {
  getFirst(): E;
  getLast(): E;
  addFirst(element: E): void;
  addLast(element: E): void;
  removeFirst(): E;
  removeLast(): E;
  reversed(): Java21List<E>;
}

export interface Java21List<E> extends Java8List<E>, Java21ListMethods<E> {
  subList(fromIndex: number, toIndex: number): Java21List<E>;
}
