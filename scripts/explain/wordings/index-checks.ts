import { always, type Situation, type Wording } from "../wording.ts";
import { A_RACE, CHECK_FOR_MINUS_ONE, CHECK_THE_RANGE, damaged, MISSED_INDEX } from "./advice.ts";

const throws = "java.lang.IndexOutOfBoundsException";

const withSize = (id: string, message: string, ...more: Situation[]): Wording => ({
  id,
  throws,
  message,
  situations: [...MISSED_INDEX, ...more],
  otherwise: A_RACE,
});

export const INDEX_CHECKS: readonly Wording[] = [
  withSize(
    "index-out-of-bounds-for-length",
    "Index {index} out of bounds for length {size}",
    damaged(["size", "<", 0]),
  ),
  withSize("index-size", "Index: {index}, Size: {size}", damaged(["size", "<", 0])),
  withSize("invalid-index", "Invalid index {index}, size is {size}"),
  withSize("index-size-without-space", "Index: {index},Size: {size}"),
  {
    id: "index-alone",
    throws,
    message: "Index: {index}",
    situations: [
      {
        when: [["index", "<", 0]],
        meaning: "A list iterator was asked to start at {index}, which is negative.",
        fix: CHECK_FOR_MINUS_ONE,
      },
      {
        when: [["index", ">", 0]],
        meaning: "A list iterator was asked to start at {index}, which is more than the size.",
        fix: "Start between 0 and `size()`. To walk backwards, start at `size()`.",
      },
      damaged(),
    ],
  },
  {
    id: "index-without-message",
    throws,
    message: null,
    situations: always(
      "An index or a range lay outside the list or view, and this release does not say which.",
      `Log the index and \`size()\` before the call. ${CHECK_THE_RANGE}`,
    ),
  },
];
