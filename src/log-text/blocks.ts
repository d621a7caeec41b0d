/**
 * Cuts a stream into blocks of whole lines. Only a line that spans two chunks is copied.
 *
 * Invariant: the blocks add up to the stream. Each ends with a line break, except the last, and those of a line that
 * is too long.
 */

const NEWLINE = 0x0a

export interface BlockSizes {
  /** A block ends at the first line break after this many bytes, or at the last one in its chunk. */
  usual: number
  /** The start of a line is not held back once it is longer than this. */
  maxLine: number
}

export async function* cutIntoBlocks(body: AsyncIterable<Buffer>, sizes: BlockSizes): AsyncGenerator<Buffer, void> {
  let lineStart: Buffer = Buffer.alloc(0)
  for await (const chunk of body) {
    let unread = chunk
    for (let end = findBlockEnd(unread, lineStart, sizes); end > 0; end = findBlockEnd(unread, lineStart, sizes)) {
      yield join(lineStart, unread.subarray(0, end))
      lineStart = Buffer.alloc(0)
      unread = unread.subarray(end)
    }
    lineStart = join(lineStart, unread)
    if (lineStart.length > sizes.maxLine) {
      yield lineStart
      lineStart = Buffer.alloc(0)
    }
  }
  if (lineStart.length > 0) yield lineStart
}

const join = (first: Buffer, second: Buffer): Buffer => (first.length > 0 ? Buffer.concat([first, second]) : second)

/**
 * Returns the position after a line break, or 0 if there is none. If a line began in an earlier chunk, the block ends
 * with that line, so that no more has to be copied.
 */
function findBlockEnd(bytes: Buffer, lineStart: Buffer, { usual }: BlockSizes): number {
  const lineBreak = bytes.indexOf(NEWLINE, lineStart.length > 0 ? 0 : usual)
  return (lineBreak < 0 ? bytes.lastIndexOf(NEWLINE) : lineBreak) + 1
}
