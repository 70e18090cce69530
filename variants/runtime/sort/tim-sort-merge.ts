import { IllegalArgumentException } from "../exceptions.ts";
import type { Order } from "./algorithm.ts";

const MIN_GALLOP = 7;

export interface Run {
  readonly start: number;
  readonly length: number;
}

/** What is left of one run during a merge. */
interface Side<E> {
  readonly items: E[];
  start: number;
  length: number;
}

/** How many leading elements of `side` come before a key, probing outwards from one end in doubling strides. */
function gallop<E>(side: Side<E>, fromFront: boolean, precedesKey: (element: E) => boolean): number {
  const precedes = (index: number): boolean => precedesKey(side.items[side.start + index] as E);
  const hint = fromFront ? 0 : side.length - 1;
  const upwards = precedes(hint);
  const [step, room] = upwards ? [1, side.length - hint] : [-1, hint + 1];
  let [near, far] = [0, 1];
  while (far < room && precedes(hint + step * far) === upwards) [near, far] = [far, 2 * far + 1];
  far = Math.min(far, room);
  let [low, high] = upwards ? [hint + near + 1, hint + far] : [hint - far + 1, hint - near];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (precedes(middle)) low = middle + 1;
    else high = middle;
  }
  return high;
}

/** Merges neighbouring runs, and learns from one merge to the next whether galloping pays. */
export class Merger<E> {
  private minGallop = MIN_GALLOP;

  constructor(
    private readonly items: E[],
    private readonly order: Order<E>,
  ) {}

  merge(first: Run, second: Run): Run {
    const { items } = this;
    const left = { items, ...first };
    const right = { items, ...second };
    // Elements already in place at either end take no part.
    const settled = this.countNotAbove(left, items[right.start] as E, true);
    left.start += settled;
    left.length -= settled;
    if (left.length > 0) right.length = this.countBelow(right, items[right.start - 1] as E, false);
    if (left.length > 0 && right.length > 0) this.interleave(left, right);
    return { start: first.start, length: first.length + second.length };
  }

  private countNotAbove(side: Side<E>, key: E, fromFront: boolean): number {
    return gallop(side, fromFront, (element) => this.order(key, element, "key") >= 0);
  }

  private countBelow(side: Side<E>, key: E, fromFront: boolean): number {
    return gallop(side, fromFront, (element) => this.order(key, element, "key") > 0);
  }

  /** The shorter run is set aside, and the gap it leaves is filled from that end. */
  private interleave(leftRun: Side<E>, rightRun: Side<E>): void {
    const forwards = leftRun.length <= rightRun.length;
    const { start, length } = forwards ? leftRun : rightRun;
    const aside = { items: this.items.slice(start, start + length), start: 0, length };
    const [left, right, inPlace] = forwards ? [aside, rightRun, rightRun] : [leftRun, aside, leftRun];
    let gap = forwards ? start : start + length - 1;

    const head = (side: Side<E>): E => side.items[forwards ? side.start : side.start + side.length - 1] as E;
    /** Moves elements to the gap; false once the rest of the merge needs no comparison. */
    const take = (side: Side<E>, count: number): boolean => {
      for (let n = 0; n < count; n++) {
        this.items[forwards ? gap++ : gap--] = head(side);
        side.length--;
        if (forwards) side.start++;
      }
      return aside.length > 1 && inPlace.length > 0;
    };
    const oneByOne = (): boolean => {
      for (let streak = 0, last: Side<E> | undefined; streak < this.minGallop; ) {
        const winner = this.order(head(right), head(left), "a[cursor2]") < 0 === forwards ? right : left;
        streak = winner === last ? streak + 1 : 1;
        last = winner;
        if (!take(winner, 1)) return false;
      }
      return true;
    };
    const inStrides = (): boolean => {
      const towardsGap = (side: Side<E>, leading: number): number => (forwards ? leading : side.length - leading);
      for (;;) {
        const fromLeft = towardsGap(left, this.countNotAbove(left, head(right), forwards));
        if (!take(left, fromLeft) || !take(right, 1)) return false;
        const fromRight = towardsGap(right, this.countBelow(right, head(left), forwards));
        if (!take(right, fromRight) || !take(left, 1)) return false;
        this.minGallop--;
        if (Math.max(fromLeft, fromRight) < MIN_GALLOP) return true;
      }
    };

    if (take(inPlace, 1)) while (oneByOne() && inStrides()) this.minGallop = Math.max(0, this.minGallop) + 2;
    this.minGallop = Math.max(1, this.minGallop);
    // The far end of the run set aside was found to outlast the other run, so only a contradiction can use it up.
    if (aside.length === 0) throw new IllegalArgumentException("Comparison method violates its general contract!");
    take(inPlace, inPlace.length);
    take(aside, aside.length);
  }
}
