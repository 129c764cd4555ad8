import type { Span } from "./model";

/** A JSON header and the arrays that it names, as Pack.java lays them out. */
export class Pack<Header> {
  readonly header: Header;
  private readonly start: number;

  constructor(private readonly bytes: ArrayBuffer) {
    const length = new DataView(bytes).getUint32(0, true);
    this.header = JSON.parse(new TextDecoder().decode(new Uint8Array(bytes, 4, length)));
    this.start = 4 + length;
  }

  floats([first, length]: Span): Float32Array {
    return new Float32Array(this.bytes, this.start + 4 * first, length);
  }

  integers([first, length]: Span): Uint32Array {
    return new Uint32Array(this.bytes, this.start + 4 * first, length);
  }
}
