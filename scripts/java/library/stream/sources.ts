import type { ReadIterator } from "../../../../variants/index.ts";
import type { AnyCollection } from "../../companions/collection.ts";
import { unknownSpliterator } from "../../companions/list.ts";
import { Wrapper } from "../../companions/wrappers.ts";
import { notModelled } from "../../runtime/machine.ts";
import { UNNAMED } from "../../types/names.ts";
import { Pipeline, pulling, type Source } from "./pipeline.ts";

interface Streamable extends AnyCollection {
  readonly modCount?: number;
  readonly map?: { readonly modCount: number; readonly order?: unknown };
  readonly iteratesSnapshots?: boolean;
  readonly javaClass?: string;
  spliterator?(): Source;
}

/** Each companion has a spliterator of its own in Java. They all agree with its iterator until it is modified. */
function throughIterator(collection: Streamable): Source {
  const modCount = (): number | undefined => collection.map?.modCount ?? collection.modCount;
  let iterator: ReadIterator<unknown> | undefined = collection.iteratesSnapshots ? collection.iterator() : undefined;
  let expected: number | undefined;
  const hasNext = (): boolean => {
    if (!iterator) [iterator, expected] = [collection.iterator(), modCount()];
    if (!collection.iteratesSnapshots && modCount() !== expected)
      notModelled("changing this collection while a stream runs over it");
    return iterator.hasNext();
  };
  return pulling(
    hasNext,
    () => iterator?.next(),
    () => collection.size(),
  );
}

/** `Collection.stream()`. An ArrayList and its views stream through the port's own spliterator. */
export function streamOver(collection: Streamable): Pipeline {
  if (collection instanceof Wrapper) return streamOver(collection.target);
  const { spliterator, javaClass, map } = collection;
  const isPorted = spliterator && spliterator !== unknownSpliterator && !javaClass?.startsWith(UNNAMED);
  return new Pipeline(
    "reference",
    isPorted ? spliterator.call(collection) : throughIterator(collection),
    javaClass === "java.util.TreeSet" && !map?.order,
  );
}
