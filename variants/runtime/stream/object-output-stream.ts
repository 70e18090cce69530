import { classNameOf, inIntegerCache, unbox } from "../elements.ts";
import { NotSerializableException } from "../exceptions.ts";
import { ObjectArray } from "../object-array.ts";
import { ByteWriter, encodeUtf } from "./bytes.ts";
import {
  ARRAY_CLASSES,
  BASE_WIRE_HANDLE,
  INTEGER_CLASS,
  type SerialClass,
  type Serializable,
  STREAM_HEADER,
  TC,
} from "./protocol.ts";

/**
 * `java.io.ObjectOutputStream` for lists, strings, Integers and objects that describe themselves.
 * An object met again is written as a reference. Equal plain strings count as one object, as literals
 * do, and plain numbers as autoboxing would leave them; `Boxed` gives either an identity of its own.
 */
export class ObjectOutputStream {
  /** Where an object writes its primitive fields. */
  readonly data = new ByteWriter();
  private readonly handles = new Map<unknown, number>();
  private nextHandle = BASE_WIRE_HANDLE;

  constructor() {
    this.data.int(STREAM_HEADER);
  }

  toByteArray(): Uint8Array {
    return Uint8Array.from(this.data.bytes);
  }

  writeObject(object: unknown): void {
    if (this.wroteNullOrReference(object)) return;
    const value = unbox(object);
    if (typeof value === "string") {
      this.writeString(object, value);
    } else if (typeof value === "number" && classNameOf(value) === INTEGER_CLASS.name) {
      const isFreshBox = value === object && !inIntegerCache(value);
      this.open(TC.OBJECT, INTEGER_CLASS, isFreshBox ? {} : object);
      this.data.int(value);
    } else if (object instanceof ObjectArray) {
      this.open(TC.ARRAY, this.arrayClass(object), object);
      this.data.int(object.length);
      for (const element of object) this.writeObject(element);
    } else {
      const { serialClass } = object as Partial<Serializable>;
      if (!serialClass) throw new NotSerializableException(classNameOf(object));
      this.open(TC.OBJECT, serialClass, object);
      (object as Serializable).writeObject(this);
    }
  }

  /** An int among a class's custom data, as a block of its own. */
  writeInt(value: number): void {
    this.data.byte(TC.BLOCKDATA);
    this.data.byte(4);
    this.data.int(value);
  }

  /** Closes the data of a class that has a `writeObject` method. */
  endCustomData(): void {
    this.data.byte(TC.ENDBLOCKDATA);
  }

  protected arrayClass(array: ObjectArray<unknown>): SerialClass {
    const name = `[L${array.type.name};`;
    const known = ARRAY_CLASSES.find((serialClass) => serialClass.name === name);
    if (!known) throw new TypeError(`Cannot serialize a ${name}: only Object[], String[] and Integer[] are modelled`);
    return known;
  }

  protected open(tag: number, serialClass: SerialClass, object: unknown): void {
    this.data.byte(tag);
    this.writeClass(serialClass);
    this.handles.set(object, this.nextHandle++);
  }

  protected wroteNullOrReference(object: unknown): boolean {
    const handle = this.handles.get(object);
    if (handle !== undefined) {
      this.data.byte(TC.REFERENCE);
      this.data.int(handle);
      return true;
    }
    const isNull = object === null || object === undefined;
    if (isNull) this.data.byte(TC.NULL);
    return isNull;
  }

  protected writeString(identity: unknown, text: string): void {
    this.handles.set(identity, this.nextHandle++);
    const bytes = encodeUtf(text);
    const isLong = bytes.length > 0xffff;
    this.data.byte(isLong ? TC.LONGSTRING : TC.STRING);
    if (isLong) this.data.long(BigInt(bytes.length));
    else this.data.short(bytes.length);
    this.data.all(bytes);
  }

  private writeClass(serialClass: SerialClass | undefined): void {
    if (this.wroteNullOrReference(serialClass) || !serialClass) return;
    this.handles.set(serialClass, this.nextHandle++);
    this.data.byte(TC.CLASSDESC);
    this.data.utf(serialClass.name);
    this.data.long(serialClass.uid);
    this.data.byte(serialClass.flags);
    this.data.short(serialClass.fields.length);
    for (const { name, signature } of serialClass.fields) {
      this.data.byte(signature.charCodeAt(0));
      this.data.utf(name);
      if (signature.length > 1) this.writeObject(signature);
    }
    this.endCustomData();
    this.writeClass(serialClass.parent);
  }
}

/** The stream that `new ObjectOutputStream(out).writeObject(object)` produces. */
export function serialize(object: unknown): Uint8Array {
  const stream = new ObjectOutputStream();
  stream.writeObject(object);
  return stream.toByteArray();
}
