import { int } from "../runtime/int32.ts";
import type { ElementDataList } from "./element-data-list.ts";

/** The first half of `removeRange` up to JDK 8, where only `arraycopy` looks at the bounds. Gives the new size. */
export function moveTailDown(list: ElementDataList<unknown>, fromIndex: number, toIndex: number): number {
  list.modCount++;
  list.vm.arraycopy(list.elementData, toIndex, list.elementData, fromIndex, int(list._size - toIndex));
  return list._size - (toIndex - fromIndex);
}

/** The second half up to 7u25. Reversed bounds put `newSize` above the size, so this runs off the front of the array. */
export function countSizeDownTo(list: ElementDataList<unknown>, newSize: number): void {
  while (list._size !== newSize) list.vm.store(list.elementData, --list._size, null);
}
