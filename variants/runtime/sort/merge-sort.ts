import type { Order, SortAlgorithm } from "./algorithm.ts";

const INSERTIONSORT_THRESHOLD = 7;

/** Two arrays take turns as source and target; `base` is where the range starts in each. */
interface Area<E> {
  readonly items: E[];
  readonly base: number;
}

function insertionSort<E>(items: E[], from: number, to: number, order: Order<E>): void {
  for (let next = from + 1; next < to; next++) {
    for (let at = next; at > from; at--) {
      const [before, moving] = [items[at - 1] as E, items[at] as E];
      if (order(before, moving, "dest[j - 1]") <= 0) break;
      items[at - 1] = moving;
      items[at] = before;
    }
  }
}

function sortInto<E>(target: Area<E>, spare: Area<E>, from: number, to: number, order: Order<E>): void {
  if (to - from < INSERTIONSORT_THRESHOLD) {
    insertionSort(target.items, target.base + from, target.base + to, order);
    return;
  }
  const middle = (from + to) >>> 1;
  sortInto(spare, target, from, middle, order);
  sortInto(spare, target, middle, to, order);
  const read = (index: number): E => spare.items[spare.base + index] as E;
  const inOrder = order(read(middle - 1), read(middle), "src[mid - 1]") <= 0;
  let [left, right] = [from, middle];
  for (let at = from; at < to; at++) {
    const takeLeft = left < middle && (inOrder || right === to || order(read(left), read(right), "src[p]") <= 0);
    target.items[target.base + at] = read(takeLeft ? left++ : right++);
  }
}

/** JDK 6's merge sort, which never notices a comparator that contradicts itself. */
export const mergeSort: SortAlgorithm = (items, from, to, order) =>
  sortInto({ items, base: from }, { items: items.slice(from, to), base: 0 }, 0, to - from, order);
