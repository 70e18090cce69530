import { always, type Condition, type Wording } from "../wording.ts";
import { CHECK_FOR_MINUS_ONE, CHECK_THE_RANGE, damaged } from "./advice.ts";

const INDEX = "java.lang.IndexOutOfBoundsException";
const ARGUMENT = "java.lang.IllegalArgumentException";

const range = (id: string, throws: string, message: string, when: Condition, meaning: string): Wording => ({
  id,
  throws,
  message,
  situations: [{ when: [when], meaning, fix: CHECK_THE_RANGE }],
});

const backwards = (id: string, throws: string, message: string): Wording =>
  range(id, throws, message, ["from", ">", "to"], "The range starts at {from}, after its end at {to}.");

export const RANGES: readonly Wording[] = [
  {
    id: "to-index",
    throws: INDEX,
    message: "toIndex = {to}",
    situations: [
      { when: [["to", ">", 0]], meaning: "The range ends at {to}, which is more than the size.", fix: CHECK_THE_RANGE },
      damaged(["to", "=", 0]),
    ],
  },
  {
    id: "from-index",
    throws: INDEX,
    message: "fromIndex = {from}",
    situations: [
      { when: [["from", "<", 0]], meaning: "The range starts at {from}, which is negative.", fix: CHECK_FOR_MINUS_ONE },
    ],
  },
  backwards("from-after-to", ARGUMENT, "fromIndex({from}) > toIndex({to})"),
  {
    id: "argument-without-message",
    throws: ARGUMENT,
    message: null,
    situations: always("The range given to `subList` starts after its end.", CHECK_THE_RANGE),
  },
  {
    id: "copy-range-backwards",
    throws: ARGUMENT,
    message: "{from} > {to}",
    needsClass: true,
    situations: [damaged(["from", ">", "to"])],
  },
  {
    id: "range-out-of-bounds",
    throws: INDEX,
    message: "Range [{from}, {to}) out of bounds for length {size}",
    situations: [
      { when: [["from", "<", 0]], meaning: "The range starts at {from}, which is negative.", fix: CHECK_THE_RANGE },
      {
        when: [["from", ">", "to"]],
        meaning: "The range starts at {from}, after its end at {to}.",
        fix: CHECK_THE_RANGE,
      },
      {
        when: [["to", ">", "size"]],
        meaning: "The range ends at {to}, and the size was {size}.",
        fix: CHECK_THE_RANGE,
      },
    ],
  },
  backwards("remove-range-backwards", INDEX, "From Index: {from} > To Index: {to}"),
  backwards("remove-range-backwards-old-android", INDEX, "fromIndex {from} > toIndex {to}"),
  {
    id: "remove-range-backwards-android",
    throws: INDEX,
    message: "toIndex < fromIndex",
    situations: always("The range starts after its end.", CHECK_THE_RANGE),
  },
  {
    id: "remove-range-start",
    throws: INDEX,
    message: "fromIndex {from} >= size {size}",
    situations: [
      {
        when: [["from", "=", "size"]],
        meaning: "The range starts at {from}, just past the last element.",
        fix: CHECK_THE_RANGE,
      },
      {
        when: [["from", ">", "size"]],
        meaning: "The range starts at {from}, and the size was {size}.",
        fix: CHECK_THE_RANGE,
      },
    ],
  },
  range(
    "remove-range-end",
    INDEX,
    "toIndex {to} > size {size}",
    ["to", ">", "size"],
    "The range ends at {to}, and the size was {size}.",
  ),
];
