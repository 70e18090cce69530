import type { ObjectOutputStream } from "./object-output-stream.ts";

// The constants of the Java object serialization protocol, under the names that it gives them.

export const STREAM_HEADER = 0xaced_0005;
export const BASE_WIRE_HANDLE = 0x7e_0000;

export const TC = {
  NULL: 0x70,
  REFERENCE: 0x71,
  CLASSDESC: 0x72,
  OBJECT: 0x73,
  STRING: 0x74,
  ARRAY: 0x75,
  BLOCKDATA: 0x77,
  ENDBLOCKDATA: 0x78,
  LONGSTRING: 0x7c,
} as const;

export const SC_WRITE_METHOD = 0x01;
export const SC_SERIALIZABLE = 0x02;

export interface SerialField {
  readonly name: string;
  /** A JVM type signature: `I`, `Ljava/lang/String;`, `[Ljava/lang/Object;`. */
  readonly signature: string;
}

export interface SerialClass {
  readonly name: string;
  readonly uid: bigint;
  readonly flags: number;
  readonly fields: readonly SerialField[];
  readonly parent?: SerialClass | undefined;
}

/** An object that describes itself and writes its own data, from its topmost class down. */
export interface Serializable {
  readonly serialClass: SerialClass;
  writeObject(stream: ObjectOutputStream): void;
}

/** One descriptor for all releases, which is why they can read each other's streams. */
export const ARRAY_LIST_CLASS: SerialClass = {
  name: "java.util.ArrayList",
  uid: 8683452581122892189n,
  flags: SC_SERIALIZABLE | SC_WRITE_METHOD,
  fields: [{ name: "size", signature: "I" }],
};

export const AS_LIST_CLASS: SerialClass = {
  name: "java.util.Arrays$ArrayList",
  uid: -2764017481108945198n,
  flags: SC_SERIALIZABLE,
  fields: [{ name: "a", signature: "[Ljava/lang/Object;" }],
};

export const INTEGER_CLASS: SerialClass = {
  name: "java.lang.Integer",
  uid: 1360826667806852920n,
  flags: SC_SERIALIZABLE,
  fields: [{ name: "value", signature: "I" }],
  parent: { name: "java.lang.Number", uid: -8742448824652078965n, flags: SC_SERIALIZABLE, fields: [] },
};

export const ARRAY_CLASSES: readonly SerialClass[] = [
  { name: "[Ljava.lang.Object;", uid: -8012369246846506644n, flags: SC_SERIALIZABLE, fields: [] },
  { name: "[Ljava.lang.String;", uid: -5921575005990323385n, flags: SC_SERIALIZABLE, fields: [] },
  { name: "[Ljava.lang.Integer;", uid: -101421563860753893n, flags: SC_SERIALIZABLE, fields: [] },
];
