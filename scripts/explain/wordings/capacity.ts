import { always, type Wording } from "../wording.ts";
import { damaged } from "./advice.ts";

const negativeCapacity = (id: string, message: string): Wording => ({
  id,
  throws: "java.lang.IllegalArgumentException",
  message,
  situations: [
    {
      when: [["capacity", "<", 0]],
      meaning: "The constructor was asked for {capacity} slots.",
      fix: "Look for a subtraction, an unknown length given as -1, or an `int` that overflowed. If in doubt, leave the capacity out.",
    },
  ],
});

const notSerializable = (id: string, message: string): Wording => ({
  id,
  throws: "java.io.NotSerializableException",
  message,
  needsClass: true,
  situations: always(
    "The object being written holds a view of a list, and a view cannot be serialized.",
    "Store a copy: `new ArrayList<>(view)`.",
  ),
});

export const CAPACITY: readonly Wording[] = [
  negativeCapacity("illegal-capacity", "Illegal Capacity: {capacity}"),
  negativeCapacity("capacity-below-zero", "capacity < 0: {capacity}"),
  {
    id: "exceeds-vm-limit",
    throws: "java.lang.OutOfMemoryError",
    message: "Requested array size exceeds VM limit",
    situations: always(
      "The list asked for an array longer than the VM allows, within a few slots of `Integer.MAX_VALUE`. A larger heap does not help.",
      "Do not use `Integer.MAX_VALUE` to mean no limit. If the data is really that large, split it over several lists.",
    ),
  },
  {
    id: "negative-array-size",
    throws: "java.lang.NegativeArraySizeException",
    message: null,
    situations: [damaged()],
  },
  {
    id: "stream-capacity",
    throws: "java.io.InvalidObjectException",
    message: "Capacity: {capacity} < size: {size}",
    situations: [
      {
        when: [["capacity", "<", "size"]],
        meaning:
          "The stream gives a capacity of {capacity} and a size of {size}, which no release writes for a sound list.",
        fix: "Treat the stream as damaged. If another thread can change the list while it is written, guard it with a lock.",
      },
    ],
  },
  notSerializable("view-not-serializable", "java.util.ArrayList$SubList"),
  notSerializable("reversed-not-serializable", "java.util.ReverseOrderListView$Rand"),
  notSerializable("reversed-view-not-serializable", "java.util.ReverseOrderListView"),
  notSerializable("as-list-view-not-serializable", "java.util.AbstractList$RandomAccessSubList"),
  notSerializable("inherited-view-not-serializable", "java.util.RandomAccessSubList"),
  notSerializable("view-not-serializable-old-android", "java.util.AbstractList$SubAbstractListRandomAccess"),
];
