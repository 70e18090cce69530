import { expect, test } from "vitest";
import {
  Boxed,
  deserialize,
  finalClass,
  jdk17,
  ObjectArray,
  RELEASES,
  STRING,
  serialize,
} from "../../../variants/index.ts";

const write = (object) => Buffer.from(serialize(object)).toString("hex");
const read = (hex, platform = jdk17) => deserialize(Buffer.from(hex, "hex"), platform);
const ascii = (text) => Buffer.from(text).toString("hex");

function failureReading(hex) {
  try {
    return read(hex);
  } catch (error) {
    return String(error);
  }
}

const LIST = write(new jdk17.ArrayList(["a"]));
const FIXED = write(jdk17.asList(ObjectArray.from(["a"], STRING)));

test("a string is written in Java's modified UTF-8, with a long length only past 65,535 bytes", () => {
  expect(write("\0\x7f\x80\u07ff\u0800😀")).toBe("aced0005740010c0807fc280dfbfe0a080eda0bdedb880");
  expect(write("x".repeat(65_535)).slice(8, 16)).toBe("74ffff78");
  expect(write("x".repeat(65_536)).slice(8, 28)).toBe("7c000000000001000078");
});

test("numbers repeat by reference only if autoboxing would make them one object", () => {
  const repeats = (element) => /71007e0004/.test(write(new jdk17.ArrayList([element, element])));
  expect([127, 128, new Boxed(128)].map(repeats)).toEqual([true, false, true]);
  expect(write(undefined)).toBe("aced000570");
});

test("what cannot be written is refused by name", () => {
  expect(() => write(new jdk17.ArrayList([1.5]))).toThrow(
    expect.objectContaining({ name: "NotSerializableException", message: "java.lang.Double" }),
  );
  expect(() => write(ObjectArray.from([], finalClass("Dog")))).toThrow("Cannot serialize a [LDog;: only Object[]");
});

test.each(RELEASES)(
  "$id reads a fixed-size list with its array's type, and a list that holds one twice",
  ({ platform }) => {
    const fixed = platform.asList(ObjectArray.from(["a"], STRING));
    expect(write(fixed)).toBe(FIXED);
    const [first, second] = read(write(new platform.ArrayList([fixed, fixed])), platform);
    expect([[...first], first === second]).toEqual([["a"], true]);
    expect(() => first.set(0, 1)).toThrow(expect.objectContaining({ name: "ArrayStoreException" }));
  },
);

test("objects that follow the elements in a list's own data are passed over", () => {
  const padded = LIST.replace(/78$/, "7400016278");
  const pair = write(ObjectArray.from([null, null])).replace(/7070$/, `${padded.slice(8)}74000163`);
  const { items } = read(pair);
  expect([[...items[0]], String(items[1])]).toEqual([["a"], "c"]);
});

test("a class with a field of an object type is read as far as its name can be reported", () => {
  const field = `4c0004${ascii("name")}740012${ascii("Ljava/lang/String;")}`;
  expect(failureReading(`aced000573720003${ascii("Dog")}0000000000000001020001${field}787070`)).toContain(
    "Dog; only lists",
  );
});

test("an empty array is read back", () => {
  expect([...read(write(ObjectArray.from([])))]).toEqual([]);
});

test.each([
  [LIST.replace("aced0005", "0ced000a"), "StreamCorruptedException: invalid stream header: 0CED000A"],
  [LIST.slice(0, -2), "java.io.EOFException"],
  ["aced000501", "StreamCorruptedException: invalid type code: 01"],
  ["aced00057301", "StreamCorruptedException: invalid type code: 01"],
  ["aced00057370", "an object without a class"],
  ["aced000571007e0003", "invalid handle value: 007E0003"],
  [LIST.replace("74000161", "71007e0000"), "invalid handle value: 007E0000"],
  [LIST.replace("74000161", "7371007e0001"), "invalid handle value: 007E0001"],
  [LIST.replace("74000161", ""), "fewer elements than the size promises"],
  [LIST.replace("7704", "7705"), "expected a block with one int"],
  [LIST.replace("7704", "7604"), "expected a block with one int"],
  [
    LIST.replace(ascii("ArrayList"), ascii("OtherList")),
    "java.util.OtherList; only lists, String and Integer are modelled",
  ],
  [
    LIST.replace("7881d21d99c7619d", "0000000000000001"),
    "java.util.ArrayList; local class incompatible: stream classdesc serialVersionUID = 1, local class serialVersionUID = 8683452581122892189",
  ],
  [LIST.replace(ascii("size"), ascii("sise")), "java.util.ArrayList; unexpected fields"],
  [LIST.replace("78700000000177", "7870ffffffff77"), "InvalidObjectException: Invalid size: -1"],
  [FIXED.replace(ascii("String"), ascii("Thread")), "[Ljava.lang.Thread;; only Object[], String[] and Integer[]"],
  [FIXED.replace("787000000001", "7870ffffffff"), "Array length is negative"],
  [FIXED.replace(/7572.*/, "70"), "Arrays$ArrayList without its array"],
  ["aced000574000180", "malformed string"],
  ["aced0005740003f08080", "malformed string"],
  ["aced0005740001c280", "malformed string"],
  ["aced0005740002c241", "malformed string"],
])("a broken stream is refused with its cause: %#", (hex, cause) => {
  expect(failureReading(hex)).toContain(cause);
});
