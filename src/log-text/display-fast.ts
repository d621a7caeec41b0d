/**
 * Prints a large log from GitHub about as fast as it can be read. Most of its lines are ordinary: a time stamp, and then
 * ASCII text with perhaps some colours. Those are copied byte by byte, without ever becoming strings. Any other line, and
 * any other kind of log, goes through `display.ts`.
 *
 * Invariant: the output is the same as if every line went through `display.ts`.
 */

import { DisplayReader, MAX_DISPLAYED_LENGTH, readDisplayLines, type DisplayLine } from './display.js'
import { detectEncoding } from './encoding.js'
import { guessService } from './origin.js'

export interface PrintFormat {
  /** Otherwise colour codes are left out. If they are kept, a line that has any ends by resetting them. */
  keepsColours: boolean
  /** Must do the same to a line of the kind `text`. */
  formatLine: (line: DisplayLine) => string
}

const toByte = (character: string): number => character.charCodeAt(0)
const NEWLINE = toByte('\n')
const RETURN = toByte('\r')
const ESCAPE = toByte('\x1b')
const BRACKET = toByte('[')
const CARET = toByte('^')
const UNDERSCORE = toByte('_')
const ZERO = toByte('0')
const NINE = toByte('9')
const SEMICOLON = toByte(';')
const COLOUR_END = toByte('m')

/** A 0 stands for any digit. */
const TIMESTAMP_FORM = Buffer.from('0000-00-00T00:00:00.0000000Z ')
const RESET_COLOURS = Buffer.from('\x1b[0m')
/** As in `terminal-codes.ts`. */
const MAX_COLOUR_PARAMETERS = 40
const HEAD_BYTES = 512

/** 1 for each byte that is copied without a second look. */
const IS_PLAIN = Uint8Array.from({ length: 256 }, (_, byte) => Number(/[\t -\]`-~]/.test(String.fromCharCode(byte))))

/** Yields the displayed lines, each with its line break. */
export async function* printDisplayLines(
  body: AsyncIterable<Buffer>,
  format: PrintFormat,
): AsyncGenerator<Buffer | string> {
  const reader = new DisplayReader()
  const chunks = body[Symbol.asyncIterator]()
  const remaining = { [Symbol.asyncIterator]: () => chunks }
  try {
    let unread: Buffer = Buffer.alloc(0)
    let isFromGitHub: boolean | undefined
    // A line that is too long has to be cut, which only the general reader does.
    while (unread.length <= MAX_DISPLAYED_LENGTH) {
      const next = await chunks.next()
      if (next.done) break
      unread = unread.length > 0 ? Buffer.concat([unread, next.value]) : next.value
      isFromGitHub ??= startsLikeGitHubLog(unread)
      if (!isFromGitHub) break

      const end = unread.lastIndexOf(NEWLINE) + 1
      if (end > 0) yield printLines(unread.subarray(0, end), reader, format)
      unread = unread.subarray(end)
    }

    for await (const lines of readDisplayLines(prepend(unread, remaining), reader)) {
      yield lines.map((line) => `${format.formatLine(line)}\n`).join('')
    }
  } finally {
    await chunks.return?.()
  }
}

function startsLikeGitHubLog(start: Buffer): boolean {
  return detectEncoding(start, true) === 'bytes' && guessService(start.toString('utf8', 0, HEAD_BYTES)) === 'github'
}

async function* prepend(first: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield first
  yield* rest
}

/** `input` ends with a line break. */
function printLines(input: Buffer, reader: DisplayReader, { keepsColours, formatLine }: PrintFormat): Buffer {
  // An ordinary line never grows, as it loses its time stamp. So the output always has room for the rest of the input.
  let output = Buffer.allocUnsafe(input.length)
  const position = { read: 0, written: 0 }
  while (position.read < input.length) {
    if (!reader.awaitsHeading && copyOrdinaryLine(input, output, position, keepsColours)) continue

    const lineEnd = input.indexOf(NEWLINE, position.read)
    reader.readLine(input.toString('utf8', position.read, lineEnd))
    position.read = lineEnd + 1
    for (const line of reader.takeAllLines()) {
      const text = `${formatLine(line)}\n`
      const room = position.written + Buffer.byteLength(text) + input.length - position.read
      if (room > output.length) output = Buffer.concat([output], 2 * room)
      position.written += output.write(text, position.written)
    }
  }
  return output.subarray(0, position.written)
}

/** Returns false, and leaves `position` as it is, if the line is not ordinary. */
function copyOrdinaryLine(
  input: Buffer,
  output: Buffer,
  position: { read: number; written: number },
  keepsColours: boolean,
): boolean {
  if (!hasTimestamp(input, position.read)) return false
  let read = position.read + TIMESTAMP_FORM.length
  if (mayStartSpecially(input, read)) return false

  let written = position.written
  let hasColours = false
  for (;;) {
    const byte = input[read] ?? NEWLINE
    if (IS_PLAIN[byte] === 1) {
      output[written++] = byte
      read++
    } else if (byte === NEWLINE) {
      break
    } else if (byte === ESCAPE) {
      const end = findColourEnd(input, read)
      if (end < 0) return false
      hasColours = true
      while (keepsColours && read < end) output[written++] = input[read++] ?? 0
      read = end
    } else if (byte === RETURN && input[read + 1] === NEWLINE) {
      read++
    } else if (isHarmless(input, read)) {
      output[written++] = byte
      read++
    } else {
      return false
    }
  }

  if (hasColours && keepsColours) written += RESET_COLOURS.copy(output, written)
  output[written] = NEWLINE
  position.read = read + 1
  position.written = written + 1
  return true
}

const isDigit = (byte = 0): boolean => byte >= ZERO && byte <= NINE

function hasTimestamp(input: Buffer, start: number): boolean {
  for (let offset = 0; offset < TIMESTAMP_FORM.length; offset++) {
    const expected = TIMESTAMP_FORM[offset]
    const byte = input[start + offset]
    if (expected === ZERO ? !isDigit(byte) : byte !== expected) return false
  }
  return true
}

/** Whether the text may start with `##[`, with `[command]`, or with what GitLab adds to a time stamp, such as `01O`. */
function mayStartSpecially(input: Buffer, start: number): boolean {
  const first = input[start]
  if (isDigit(first)) return input[start + 2] === toByte('O') || input[start + 2] === toByte('E')
  if (first === BRACKET) return input[start + 1] === toByte('c')
  return first === toByte('#') && input[start + 1] === first
}

/** Returns the position after the colour code that starts here, or -1 if this is another code. */
function findColourEnd(input: Buffer, start: number): number {
  if (input[start + 1] !== BRACKET) return -1
  let end = start + 2
  while (isDigit(input[end]) || input[end] === SEMICOLON) end++
  return input[end] === COLOUR_END && end - start - 2 <= MAX_COLOUR_PARAMETERS ? end + 1 : -1
}

/** `^[` may be a spelled escape. The markers of other services start with `travis_` or `section_`. */
function isHarmless(input: Buffer, at: number): boolean {
  if (input[at] === CARET) return input[at + 1] !== BRACKET
  return input[at] === UNDERSCORE && !isPrecededBy(input, at, 'travis') && !isPrecededBy(input, at, 'section')
}

function isPrecededBy(input: Buffer, at: number, word: string): boolean {
  for (let back = 1; back <= word.length; back++) {
    if (input[at - back] !== word.charCodeAt(word.length - back)) return false
  }
  return true
}
