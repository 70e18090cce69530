import { EOFException, StreamCorruptedException } from "../exceptions.ts";

/** Java's modified UTF-8: each UTF-16 unit on its own, and no zero byte. */
export function encodeUtf(text: string): number[] {
  const bytes: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 0 && unit < 0x80) bytes.push(unit);
    else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f));
    else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
  }
  return bytes;
}

/** Big-endian output. */
export class ByteWriter {
  readonly bytes: number[] = [];

  byte(value: number): void {
    this.bytes.push(value & 0xff);
  }

  short(value: number): void {
    this.byte(value >> 8);
    this.byte(value);
  }

  int(value: number): void {
    this.short(value >> 16);
    this.short(value);
  }

  long(value: bigint): void {
    this.int(Number(BigInt.asIntN(32, value >> 32n)));
    this.int(Number(BigInt.asIntN(32, value)));
  }

  all(bytes: readonly number[]): void {
    for (const byte of bytes) this.bytes.push(byte);
  }

  utf(text: string): void {
    const bytes = encodeUtf(text);
    this.short(bytes.length);
    this.all(bytes);
  }
}

/** Big-endian input. */
export class ByteReader {
  position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  peek(): number {
    const byte = this.bytes[this.position];
    if (byte === undefined) throw new EOFException();
    return byte;
  }

  byte(): number {
    const byte = this.peek();
    this.position++;
    return byte;
  }

  short(): number {
    return (this.byte() << 8) | this.byte();
  }

  int(): number {
    return (this.short() << 16) | this.short();
  }

  long(): bigint {
    return (BigInt(this.int()) << 32n) | BigInt(this.int() >>> 0);
  }

  utf(length: number = this.short()): string {
    const end = this.position + length;
    const trailing = (): number => {
      if (this.position >= end || this.peek() >> 6 !== 0b10) throw new StreamCorruptedException("malformed string");
      return this.byte() & 0x3f;
    };
    let text = "";
    while (this.position < end) {
      const lead = this.byte();
      if (lead < 0x80) text += String.fromCharCode(lead);
      else if (lead >> 5 === 0b110) text += String.fromCharCode(((lead & 0x1f) << 6) | trailing());
      else if (lead >> 4 === 0b1110)
        text += String.fromCharCode(((lead & 0x0f) << 12) | (trailing() << 6) | trailing());
      else throw new StreamCorruptedException("malformed string");
    }
    return text;
  }
}
