import type { Condition, Situation } from "../wording.ts";

// What several wordings have in common.

export const CHECK_FOR_MINUS_ONE =
  "Test for a negative index first. A -1 usually comes from `indexOf`, from `size() - 1` on an empty list, or from a widget that has no selection.";

export const CHECK_THE_RANGE = "Keep `0 <= from <= to <= size()`. For a last page, use `Math.min(to, list.size())`.";

export const DO_NOT_REENTER = "Do not change the list from inside a callback that one of its own methods is running.";

export const A_RACE =
  "No case on one thread gives these numbers. If the trace does lead into an ArrayList, suspect another thread that changed the list between the check and the message.";

/** The message can only come from a list whose size has become negative. */
export const damaged = (...when: Condition[]): Situation => ({
  when,
  meaning:
    "The size was negative, which no sound list's is. An earlier call damaged it: a `removeRange` with a bad range, or a callback that changed the list during a bulk removal.",
  fix: "This call is not at fault. Find the earlier one, and check its range or stop its callback from changing the list.",
});

/** The ways in which an index can miss a list, for a message that gives both `{index}` and `{size}`. */
export const MISSED_INDEX: readonly Situation[] = [
  {
    when: [
      ["index", "<", 0],
      ["size", ">", -1],
    ],
    meaning: "The index {index} is negative. The size of the list was {size}.",
    fix: CHECK_FOR_MINUS_ONE,
  },
  {
    when: [
      ["index", "=", 0],
      ["size", "=", 0],
    ],
    meaning: "The list was empty, so it had no element 0. A capacity given to the constructor does not count as size.",
    fix: "Test `isEmpty()` first. To put an element into an empty list, use `add` and not `set`.",
  },
  {
    when: [
      ["index", "=", "size"],
      ["size", ">", 0],
    ],
    meaning: "The size was {size} and indexes start at 0, so index {index} is one past the last element.",
    fix: "Loop while `i < size()`, not `i <= size()`. The last element is at `size() - 1`.",
  },
  {
    when: [
      ["index", ">", "size"],
      ["size", ">", -1],
    ],
    meaning: "The size was {size}, so index {index} is beyond the end. The number is the size, not the capacity.",
    fix: "Compare the index with `size()` at the moment of the call. A list has no gaps: `add(index, e)` goes up to `size()` and no further.",
  },
];
