import type { ElementDataList } from "../jdk6/element-data-list.ts";
import { checkModCount, requireNonNull } from "../runtime/checks.ts";
import type { Comparator, Consumer } from "../runtime/types.ts";

/** Visits a range of indexes until a visit moves `modCount`, and then throws. */
export function visitRange(
  list: ElementDataList<unknown>,
  from: number,
  to: number,
  visit: (index: number) => void,
): void {
  const expectedModCount = list.modCount;
  for (let i = from; i < to && list.modCount === expectedModCount; i++) visit(i);
  checkModCount(list.modCount, expectedModCount);
}

export function forEachElement<E>(list: ElementDataList<E>, action: Consumer<E> | null): void {
  requireNonNull(action);
  const { vm, elementData } = list;
  visitRange(list, 0, list._size, (i) => action(vm.load(elementData, i)));
}

/** In the list's own array, with one look at `modCount` when all is over. */
export function sortRange<E>(list: ElementDataList<E>, c: Comparator<E> | null, from: number, to: number): void {
  const expectedModCount = list.modCount;
  list.vm.sort(list.elementData, from, to, c);
  checkModCount(list.modCount, expectedModCount);
}
