import { bind, call, make } from "../../write-steps.ts";
import { after, all, JDK_11, startsWith } from "../clues.ts";
import type { Finding } from "../finding.ts";

export const asListViewSpliterator: Finding = {
  id: "as-list-view-spliterator",
  title: "From JDK 11 a view of Arrays.asList splits in half",
  topic: "views",
  cause:
    "That view has no spliterator of its own and takes `List`'s. JDK 8's works from an iterator: it splits by copying a batch, which for a short list is all of it, and its estimate ignores what was traversed. JDK 11's works by index on any random-access list.",
  affected: "Parallel streams over a short view of `Arrays.asList`, which JDK 8 hands over in one batch.",
  visibility: "program",
  changedIn: ["jdk11", "android34"],
  lead: {
    steps: [
      make("fixed", "asList", "String", ["a", "b", "c", "d"]),
      bind("view", "fixed", "subList", 0, 4),
      bind("split", "view", "spliterator"),
      bind("first", "split", "trySplit"),
      call("first", "estimateSize"),
    ],
  },
  rules: [{ pairs: JDK_11, on: ["spliterator"], when: all(startsWith("asList"), after("subList")) }],
};
