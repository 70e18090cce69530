import type { Step } from "../case.ts";
import { movesAfter } from "./moves.ts";

/**
 * A witness has led two releases to where they can part. This tries every other way to end it,
 * and follows a move that makes an iterator or a spliterator with every move on that.
 */
export function* variationsOf(beginning: readonly Step[]): Generator<readonly Step[]> {
  for (const move of movesAfter(beginning, "many")) {
    const steps = [...beginning, move];
    if (move.op !== "listIterator" && move.op !== "spliterator") yield steps;
    else for (const next of movesAfter(steps, "many", move.let)) yield [...steps, next];
  }
}
