import { expect, test } from "vitest";
import { jdk8, ObjectArray } from "../../variants/index.ts";

// From Java 8's source, unconfirmed by a recording: a view of Arrays.asList splits through its iterator.

const viewOf = (length) => jdk8.asList(ObjectArray.from(Array(length).fill(0))).subList(0, length);

test("an iterator's spliterator hands out batches that grow by 1,024", () => {
  const rest = viewOf(4000).spliterator();
  const batches = [1, 2, 3].map(() => rest.trySplit().estimateSize());
  expect([batches, rest.estimateSize(), rest.trySplit()]).toEqual([[1024, 2048, 928], 0, null]);
});
