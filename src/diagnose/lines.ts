import { detectEncoding } from '../redact/encoding.js'

/** The rest of a line is passed over, which bounds both memory and the time that any rule can take. */
const LONGEST_LINE = 2000
/** A line that is kept holds on to the whole text that it was cut from, so those texts are small. */
const PIECE_BYTES = 1 << 16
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
    const lines = (rest + decoder.decode(piece, { stream: true })).split('\n').map(shorten)
    rest = lines.pop() ?? ''
    yield lines
  }
  rest += decoder?.decode() ?? ''
  if (rest) yield [rest]
}

const shorten = (line: string): string => (line.length > LONGEST_LINE ? line.slice(0, LONGEST_LINE) : line)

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
