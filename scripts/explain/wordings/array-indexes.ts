import { always, type Situation, type Wording } from "../wording.ts";
import { CHECK_FOR_MINUS_ONE, CHECK_THE_RANGE, DO_NOT_REENTER } from "./advice.ts";

const throws = "java.lang.ArrayIndexOutOfBoundsException";

const STAY_INSIDE =
  "Keep the index below `size()`. If the trace shows `ArrayList.add`, suspect two threads adding at once, which no case here can show, and guard the list with a lock.";

const pastTheEnd = (relation: "=" | ">"): Situation => ({
  when: [
    ["index", relation, "length"],
    ["length", ">", -1],
  ],
  meaning: `The array behind the list has length {length}, so index {index} is ${relation === "=" ? "one past" : "beyond"} its end.`,
  fix: STAY_INSIDE,
});

const negative = (meaning: string): Situation => ({
  when: [
    ["index", "<", 0],
    ["length", ">", -1],
  ],
  meaning,
  fix: CHECK_FOR_MINUS_ONE,
});

const A_BAD_COPY =
  "The list tried to shift a range that its array does not have: `removeRange` was given a bad range, or the list changed during a bulk removal.";
const MEND_THE_COPY = `${CHECK_THE_RANGE} ${DO_NOT_REENTER} If threads share the list, guard it with a lock.`;

export const ARRAY_INDEXES: readonly Wording[] = [
  {
    id: "length-index",
    throws,
    message: "length={length}; index={index}",
    situations: [
      {
        ...negative(
          "The index {index} is negative. The length {length} is that of the array behind the list: for an ArrayList it is the capacity, not the size.",
        ),
        capacity: "length",
      },
      pastTheEnd("="),
      pastTheEnd(">"),
    ],
  },
  {
    id: "array-index-alone",
    throws,
    message: "{index}",
    needsClass: true,
    situations: [
      {
        when: [["index", "<", 0]],
        meaning: "{index} is the index. The list left the test for a negative one to its array.",
        fix: CHECK_FOR_MINUS_ONE,
      },
      {
        when: [],
        meaning: "{index} is the index, and it lies past the end of the array behind the list.",
        fix: STAY_INSIDE,
      },
    ],
  },
  {
    id: "array-index-out-of-bounds-for-length",
    throws,
    message: "Index {index} out of bounds for length {length}",
    situations: [
      negative("The index {index} is negative. The array behind the list has length {length}."),
      pastTheEnd("="),
      pastTheEnd(">"),
    ],
  },
  { id: "array-index-without-message", throws, message: null, situations: always(A_BAD_COPY, MEND_THE_COPY) },
  {
    id: "copy-bounds-android",
    throws,
    message: "src.length={srcLength} srcPos={srcPos} dst.length={dstLength} dstPos={dstPos} length={count}",
    situations: [
      {
        when: [["count", "<", 0]],
        meaning:
          "The list tried to shift a run of length {count} from slot {srcPos}, so the range ended past its size.",
        fix: MEND_THE_COPY,
      },
      {
        when: [["dstPos", "<", 0]],
        meaning: "The list tried to shift elements to slot {dstPos}, so the range started below 0.",
        fix: CHECK_THE_RANGE,
      },
      {
        when: [],
        meaning:
          "The list tried to shift a run of length {count} from slot {srcPos} to slot {dstPos} in an array of length {srcLength}, where it does not fit.",
        fix: MEND_THE_COPY,
      },
    ],
  },
  {
    id: "copy-length-negative",
    throws,
    message: "arraycopy: length {count} is negative",
    situations: [
      {
        when: [["count", "<", 0]],
        meaning: "The list tried to shift a run of length {count}, so the range ended past its size.",
        fix: MEND_THE_COPY,
      },
    ],
  },
  {
    id: "copy-destination",
    throws,
    message: "arraycopy: destination index {index} out of bounds for object array[{length}]",
    situations: [
      {
        when: [["index", "<", 0]],
        meaning: "The range started at {index}, which is negative. {length} is the capacity.",
        fix: CHECK_THE_RANGE,
      },
    ],
  },
  {
    id: "copy-source",
    throws,
    message: "arraycopy: source index {index} out of bounds for object array[{length}]",
    situations: [
      {
        when: [["index", "<", 0]],
        meaning: "The range ended at {index}, which is negative. {length} is the capacity.",
        fix: CHECK_THE_RANGE,
      },
    ],
  },
  {
    id: "copy-last-source",
    throws,
    message: "arraycopy: last source index {index} out of bounds for object array[{length}]",
    situations: [
      {
        when: [["index", ">", "length"]],
        meaning:
          "The list tried to shift elements up to slot {index} in an array of length {length}: it changed during a bulk removal.",
        fix: DO_NOT_REENTER,
      },
    ],
  },
];
