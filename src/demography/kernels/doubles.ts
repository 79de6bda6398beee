/** The address of some 64-bit floats. Nothing checks an index: the caller pads its arrays. */
@unmanaged
export class Doubles {
  [key: number]: f64;

  @operator('[]')
  @inline
  get(index: i32): f64 {
    return load<f64>(this.address(index));
  }

  @operator('[]=')
  @inline
  set(index: i32, value: f64): void {
    store<f64>(this.address(index), value);
  }

  /** The values at `index` and after it. */
  @inline
  pair(index: i32): v128 {
    return v128.load(this.address(index));
  }

  /** The value at `index`, twice. */
  @inline
  both(index: i32): v128 {
    return v128.load64_splat(this.address(index));
  }

  @inline
  setPair(index: i32, values: v128): void {
    v128.store(this.address(index), values);
  }

  @inline
  from(index: i32): Doubles {
    return changetype<Doubles>(this.address(index));
  }

  @inline
  address(index: i32): usize {
    return changetype<usize>(this) + (index << 3);
  }
}

const LINE_BYTES = 64;
const PAGE_BYTES = 65536;
/** Spare zeros after each array, since kernels take up to four values at a time. */
const PADDING = 4;

let used = __heap_base;

/** An array of zeros, after one spare value and its length. Call it only in `space.ts`: later the memory must not grow. */
export function doubles(length: i32): Doubles {
  const array = changetype<Doubles>((used + LINE_BYTES + 15) & ~(LINE_BYTES - 1));
  used = array.address(length + PADDING);
  // Once any memory has grown, even by nothing, V8 checks every use of a typed array in the process, which costs a third.
  const pages = i32(used / PAGE_BYTES) + 1;
  if (pages > memory.size()) memory.grow(pages - memory.size());
  array[-1] = length;
  return array;
}

export function plus(left: v128, right: v128): v128 {
  return f64x2.add(left, right);
}

export function minus(left: v128, right: v128): v128 {
  return f64x2.sub(left, right);
}

export function times(left: v128, right: v128): v128 {
  return f64x2.mul(left, right);
}
