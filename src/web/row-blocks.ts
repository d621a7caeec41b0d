/**
 * Packs a log's rows into bytes for a temporary file. Numbers stay binary, since printing millions of them is slow:
 *
 *     COUNT    LINE KIND DEPTH, for each row    TIMESTAMP \n TEXT \n, for each row
 *     └──────── 32-bit integers ───────────┘    └───────────── UTF-8 ─────────────┘
 */

import { LINE_KINDS, type DisplayLine } from '../log-text/display.js'

const NUMBERS_PER_ROW = 3
const NUMBER_BYTES = 4

export function packRows(rows: DisplayLine[]): Buffer {
  const numbers = new Uint32Array(1 + NUMBERS_PER_ROW * rows.length)
  const texts: string[] = []
  let position = 0
  numbers[position++] = rows.length
  for (const { line, kind, depth, timestamp, text } of rows) {
    numbers[position++] = line
    numbers[position++] = LINE_KINDS.indexOf(kind)
    numbers[position++] = depth
    texts.push(timestamp, text)
  }
  return Buffer.concat([new Uint8Array(numbers.buffer), Buffer.from(texts.join('\n'))])
}

export function unpackRows(bytes: Buffer): DisplayLine[] {
  // The bytes are copied, because a typed array must start at a multiple of its numbers' size.
  const readNumbers = (count: number): Uint32Array =>
    new Uint32Array(new Uint8Array(bytes.subarray(0, count * NUMBER_BYTES)).buffer)
  const [rowCount = 0] = readNumbers(1)
  const numbers = readNumbers(1 + NUMBERS_PER_ROW * rowCount)
  const texts = bytes.toString('utf8', numbers.byteLength).split('\n')

  return Array.from({ length: rowCount }, (_, row) => {
    const start = 1 + NUMBERS_PER_ROW * row
    return {
      line: numbers[start] ?? 0,
      kind: LINE_KINDS[numbers[start + 1] ?? 0] ?? 'text',
      depth: numbers[start + 2] ?? 0,
      timestamp: texts[2 * row] ?? '',
      text: texts[2 * row + 1] ?? '',
    }
  })
}
