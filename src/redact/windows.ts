export interface WindowSizes {
  /** The most bytes that one window decides about. */
  core: number
  /** Context on both sides. A secret up to this long is seen whole wherever it lies. */
  margin: number
}

export const WINDOW_SIZES: WindowSizes = { core: 1 << 20, margin: 1 << 16 }

/** The cores of a file's windows follow one another without gap or overlap. */
export interface Window {
  bytes: Buffer
  coreStart: number
  coreEnd: number
  /** Whether `bytes` runs to the end of the file. */
  last: boolean
}

/**
 * Cuts a stream at places that depend on its content alone, never on how it arrived.
 * A core ends with a line where it can, so that only a line longer than a core is ever cut.
 */
export async function* windowsOf(source: AsyncIterable<Buffer>, { core, margin }: WindowSizes): AsyncGenerator<Window> {
  let held: Buffer[] = []
  let [size, coreStart] = [0, 0]
  for await (const chunk of source) {
    held.push(chunk)
    size += chunk.length
    if (size <= coreStart + core + margin) continue
    let bytes = Buffer.concat(held)
    while (bytes.length > coreStart + core + margin) {
      const coreEnd = coreStart + cutPoint(bytes.subarray(coreStart), core)
      yield { bytes: bytes.subarray(0, coreEnd + margin), coreStart, coreEnd, last: false }
      coreStart = Math.min(coreEnd, margin + (coreEnd % 2))
      bytes = bytes.subarray(coreEnd - coreStart)
    }
    ;[held, size] = [[bytes], bytes.length]
  }
  yield { bytes: (held.length === 1 && held[0]) || Buffer.concat(held), coreStart, coreEnd: size, last: true }
}

function cutPoint(bytes: Buffer, limit: number): number {
  const afterLine = bytes.lastIndexOf(10, limit - 1) + 1
  if (afterLine > 0) return afterLine
  // Not inside a UTF-8 character, which would be counted twice.
  let cut = limit
  while (cut > limit - 3 && ((bytes[cut] ?? 0) & 0xc0) === 0x80) cut--
  return cut
}
