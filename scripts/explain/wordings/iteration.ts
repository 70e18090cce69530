import { always, type Wording } from "../wording.ts";

const fixedSize = (remark = "") =>
  always(
    `The list has a fixed size, like the one from \`Arrays.asList\`, and the call would add or remove. A \`java.util.ArrayList\` supports these calls; an unmodifiable list refuses them too.${remark}`,
    "Copy it first: `new ArrayList<>(Arrays.asList(...))`.",
  );

const withCause = (id: string, cause: string): Wording => ({
  id,
  throws: "java.util.NoSuchElementException",
  message: `java.lang.ArrayIndexOutOfBoundsException: ${cause}`,
  needsClass: true,
  situations: always(
    "A list iterator was moved to position {index} of a list whose size is {size}. The message is that of the failed array access.",
    "Test `hasNext()` before `next()`, and `hasPrevious()` before `previous()`.",
  ),
});

export const ITERATION: readonly Wording[] = [
  {
    id: "concurrent-modification",
    throws: "java.util.ConcurrentModificationException",
    message: null,
    situations: always(
      "The list changed while an iterator, a view or a callback was relying on it. The trace shows where that was noticed, not where the change was made, and one thread is enough to cause it.",
      "Remove through `Iterator.remove` or `removeIf`, or loop over a copy. Take a new `subList` after changing the list. If threads share the list, guard it with a lock.",
    ),
  },
  {
    id: "no-such-element",
    throws: "java.util.NoSuchElementException",
    message: null,
    situations: always(
      "An iterator was moved past its end, or an empty list was asked for its first or last element.",
      "Call `next()` once for each `hasNext()`, and test `isEmpty()` before `getFirst` or `removeLast`.",
    ),
  },
  withCause("no-such-element-with-cause", "Index {index} out of bounds for length {size}"),
  withCause("no-such-element-with-cause-android", "length={size}; index={index}"),
  {
    id: "illegal-state",
    throws: "java.lang.IllegalStateException",
    message: null,
    situations: always(
      "The iterator had no current element: it had not moved yet, or it had just removed or added one.",
      "Call `next()` before `remove()` or `set`, and remove at most once for each `next()`.",
    ),
  },
  { id: "unsupported", throws: "java.lang.UnsupportedOperationException", message: null, situations: fixedSize() },
  {
    id: "unsupported-remove",
    throws: "java.lang.UnsupportedOperationException",
    message: "remove",
    needsClass: true,
    situations: fixedSize(" Android API 33 has this message too, although the port for its range follows API 26."),
  },
  {
    id: "callback",
    throws: "java.lang.RuntimeException",
    message: "callback",
    needsClass: true,
    needsMessage: true,
    situations: always(
      "This is what the callbacks of this study's witnesses throw. The list lets a callback's exception through, and may be left with the work half done.",
      "Catch inside the callback, or work on a copy if the list must stay whole.",
    ),
  },
];
