import { hasRemoveLast } from "../cases/calls.ts";
import type { Question } from "../entries.ts";
import { everywhere, like } from "../facts.ts";
import type { Program } from "../program.ts";

const ancestors: Program = {
  main: `
    Object list = new ArrayList<String>();
    System.out.println("Iterable: " + (list instanceof Iterable));
    System.out.println("Collection: " + (list instanceof Collection));
    System.out.println("List: " + (list instanceof List));
    System.out.println("AbstractCollection: " + (list instanceof AbstractCollection));
    System.out.println("AbstractList: " + (list instanceof AbstractList));`,
};

const marked: Program = {
  main: `
    List<String> list = new ArrayList<String>(Arrays.asList("a", "b"));
    System.out.println("the list: " + (list instanceof RandomAccess));
    System.out.println("a subList: " + (list.subList(0, 1) instanceof RandomAccess));
    System.out.println("Arrays.asList: " + (Arrays.asList("a") instanceof RandomAccess));`,
};

const allTrue = (lines: readonly string[]): boolean => lines.every((line) => line.endsWith(": true"));

export const HIERARCHY: readonly Question[] = [
  {
    id: "class-hierarchy",
    question: "Where does ArrayList stand among Iterable, Collection, List, AbstractCollection and AbstractList?",
    answer:
      "The interfaces are the contract: `Iterable` gives an iterator, `Collection` adds size and membership, and `List` adds positions. The abstract classes are the skeleton: ArrayList extends `AbstractList`, which extends `AbstractCollection`.",
    caveat:
      "On {sequenced.on} `SequencedCollection` stands between `Collection` and `List`, and brings the methods for the first and last element.",
    example: ancestors,
    facts: {
      all: everywhere((on) => allTrue(on.lines(ancestors)), true),
      sequenced: like("jdk21", hasRemoveLast, true),
    },
    evidence: ["topics/hierarchy"],
  },
  {
    id: "random-access",
    question: "What is `RandomAccess` for?",
    answer:
      "It is a marker with no methods, which says that `get(i)` is cheap. Algorithms such as `Collections.binarySearch` and `Collections.shuffle` test for it, and choose between indexes and an iterator.",
    caveat: "On {marked.on} a `subList` of an ArrayList and the list from `Arrays.asList` carry the marker too.",
    undecided: "What those algorithms do with the marker is read from the source. No case measures time.",
    example: marked,
    facts: { marked: everywhere((on) => allTrue(on.lines(marked)), true) },
    evidence: ["topics/hierarchy"],
  },
];
