import { detectEncoding } from '../redact/encoding.js'

/** The rest of a line is passed over. */
const LONGEST_LINE = 2000
/** A line that is kept holds on to the whole text that it was cut from, so those texts are small. */
const PIECE_BYTES = 1 << 16
const LAST_WORDS = 200
const SAMPLE_BYTES = 512

/** The start of each line, in batches, which is much quicker than one by one. A binary file has no lines. */
export async function* linesOf(body: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  let rest = ''
  for await (const piece of piecesOf(body)) {
    if (!decoder) {
      const encoding = detectEncoding(piece, true)
      if (encoding === 'binary') return
      decoder = new TextDecoder(encoding === 'bytes' ? 'utf-8' : encoding.replace('16', '-16'))
    }
    const lines = (rest + decoder.decode(piece, { stream: true })).split('\n')
    // Joining copies what is left of long lines, so that what was cut off can be freed.
    const short = lines.some(isLong) ? lines.map(shorten).join('\n').split('\n') : lines
    rest = short.pop() ?? ''
    yield short
  }
  rest += decoder?.decode() ?? ''
  if (rest) yield [rest]
}

const isLong = (line: string): boolean => line.length > LONGEST_LINE

/** A progress bar redraws its line many times, and the last drawing is the one that counts. */
function shorten(line: string): string {
  const from = isLong(line) ? line.lastIndexOf('\r', line.length - LAST_WORDS) + 1 : 0
  return line.slice(from, from + LONGEST_LINE)
}

/** Small pieces, of which the first is long enough to tell the encoding by. */
async function* piecesOf(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let start: Buffer | undefined = Buffer.alloc(0)
  for await (const chunk of body) {
    const bytes: Buffer = start?.length ? Buffer.concat([start, chunk]) : chunk
    start = start && bytes.length < SAMPLE_BYTES ? bytes : undefined
    if (start) continue
    for (let from = 0; from < bytes.length; from += PIECE_BYTES) yield bytes.subarray(from, from + PIECE_BYTES)
  }
  if (start) yield start
}
