/**
 * Prints a large log from GitHub about as fast as it can be read. Most of its lines are ordinary: a time stamp, and then
 * text with perhaps some colours, a group's heading, or a command. Those are copied byte by byte, without ever becoming
 * strings. Any other line, and any other kind of log, goes through `display.ts`.
 *
 * Invariant: the output is the same as if every line went through `display.ts`.
 */

import { isUtf8 } from 'node:buffer'
import { DisplayReader, MAX_DISPLAYED_LENGTH, readDisplayLines, type DisplayLine, type LineKind } from './display.js'
import { detectEncoding } from './encoding.js'
import { copyWhileIn, createByteSet, hasTimestamp, TIMESTAMP_LENGTH } from './ordinary-bytes.js'
import { guessService } from './origin.js'

export interface PrintFormat {
  /** Otherwise colour codes are left out. If they are kept, a line that has any ends by resetting them. */
  keepsColours: boolean
  /**
   * Must do the same to a line of the kind `text`. To a heading or a command with no colours it may only add something
   * before and after the text, and less than a time stamp's length.
   */
  formatLine: (line: DisplayLine) => string
}

/** One of GitHub's markers, and what is printed around the text that follows it. */
interface MarkerForm {
  kind: LineKind
  marker: Buffer
  before: Buffer
  after: Buffer
}

/** Whole lines are copied from `input` to `output`. */
interface Copy {
  input: Buffer
  output: Buffer
  /** The same two, for reading and writing several bytes at once. */
  inputView: DataView
  outputView: DataView
  read: number
  written: number
  isUtf8: boolean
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

/** With an underscore after them, these start the markers of other services. */
const MARKER_WORDS = [Buffer.from('travis'), Buffer.from('section')]
const RESET_COLOURS = Buffer.from('\x1b[0m')
/** As in `terminal-codes.ts`. */
const MAX_COLOUR_PARAMETERS = 40
const HEAD_BYTES = 512
/** A pipe holds about this much. The program that reads it can then work on one block while we prepare the next. */
const BLOCK_BYTES = 128 * 1024

/** In UTF-8, the first byte of the C1 control codes, and that of the codes that reverse the text's direction. */
const C1_LEAD = 0xc2
const DIRECTION_LEAD = 0xe2

/** The bytes that are copied without a second look. */
const PLAIN_ASCII = createByteSet((byte) => /[\t -\]`-~]/.test(String.fromCharCode(byte)))
const PLAIN_UTF8 = createByteSet((byte) =>
  byte < 0x80 ? PLAIN_ASCII.singles[byte] === 1 : byte !== C1_LEAD && byte !== DIRECTION_LEAD,
)

const toView = (bytes: Buffer): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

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

      for (let end = findBlockEnd(unread); end > 0; end = findBlockEnd(unread)) {
        yield printLines(unread.subarray(0, end), reader, format)
        unread = unread.subarray(end)
      }
    }

    for await (const lines of readDisplayLines(prepend(unread, remaining), reader)) {
      yield lines.map((line) => `${format.formatLine(line)}\n`).join('')
    }
  } finally {
    await chunks.return?.()
  }
}

/** Returns the position after a line break, or 0 if there is none. */
function findBlockEnd(bytes: Buffer): number {
  const lineBreak = bytes.indexOf(NEWLINE, BLOCK_BYTES)
  return (lineBreak < 0 ? bytes.lastIndexOf(NEWLINE) : lineBreak) + 1
}

function startsLikeGitHubLog(start: Buffer): boolean {
  return detectEncoding(start, true) === 'bytes' && guessService(start.toString('utf8', 0, HEAD_BYTES)) === 'github'
}

async function* prepend(first: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield first
  yield* rest
}

/** `input` ends with a line break. */
function printLines(input: Buffer, reader: DisplayReader, format: PrintFormat): Buffer {
  const forms = [getMarkerForm('##[group]', 'heading', format), getMarkerForm('[command]', 'command', format)]
  // An ordinary line never grows, as it loses its time stamp. So the output always has room for the rest of the input.
  const output = Buffer.allocUnsafe(input.length)
  const copy: Copy = {
    input,
    output,
    inputView: toView(input),
    outputView: toView(output),
    read: 0,
    written: 0,
    isUtf8: isUtf8(input),
  }

  while (copy.read < input.length) {
    const isCopied = !reader.awaitsHeading && copyOrdinaryLine(copy, reader, forms, format.keepsColours)
    if (!isCopied) printUnusualLine(copy, reader, format)
  }
  return copy.output.subarray(0, copy.written)
}

function getMarkerForm(marker: string, kind: LineKind, { formatLine }: PrintFormat): MarkerForm {
  const placeholder = '<text>'
  const sample = formatLine({ kind, text: placeholder, line: 1, depth: 0, timestamp: '' })
  const [before = '', after = ''] = sample.split(placeholder)
  return { kind, marker: Buffer.from(marker), before: Buffer.from(before), after: Buffer.from(after) }
}

function printUnusualLine(copy: Copy, reader: DisplayReader, { formatLine }: PrintFormat): void {
  const { input } = copy
  const lineEnd = input.indexOf(NEWLINE, copy.read)
  reader.readLine(input.toString('utf8', copy.read, lineEnd))
  copy.read = lineEnd + 1
  for (const line of reader.takeAllLines()) {
    const text = `${formatLine(line)}\n`
    const room = copy.written + Buffer.byteLength(text) + input.length - copy.read
    if (room > copy.output.length) {
      copy.output = Buffer.concat([copy.output], 2 * room)
      copy.outputView = toView(copy.output)
    }
    copy.written += copy.output.write(text, copy.written)
  }
}

/** Returns false, and leaves the positions in `copy` as they are, if the line is not ordinary. */
function copyOrdinaryLine(copy: Copy, reader: DisplayReader, forms: MarkerForm[], keepsColours: boolean): boolean {
  const { input, output, inputView, outputView } = copy
  const plainBytes = copy.isUtf8 ? PLAIN_UTF8 : PLAIN_ASCII
  if (!hasTimestamp(inputView, copy.read)) return false
  let read = copy.read + TIMESTAMP_LENGTH
  let written = copy.written

  let form: MarkerForm | undefined
  if (mayStartSpecially(input, read)) {
    form = findMarkerForm(input, read, forms)
    if (!form) return false
    read += form.marker.length
    written = append(form.before, output, written)
  }

  const textStart = written
  let hasColours = false
  for (;;) {
    const plainCount = copyWhileIn(plainBytes, inputView, read, outputView, written)
    read += plainCount
    written += plainCount

    const byte = input[read] ?? NEWLINE
    if (byte === NEWLINE) break
    if (byte === ESCAPE) {
      const end = findColourEnd(input, read)
      if (end < 0 || form) return false
      hasColours = true
      while (keepsColours && read < end) output[written++] = input[read++] ?? 0
      read = end
    } else if (byte === RETURN && input[read + 1] === NEWLINE) {
      read++
    } else if (isHarmless(copy, read)) {
      output[written++] = byte
      read++
    } else {
      return false
    }
  }

  if (form) {
    // White space at the end of a marker's text would have to be trimmed.
    if (written === textStart || !isVisibleAscii(output[written - 1])) return false
    if (form.kind === 'heading') reader.openGitHubGroup()
    written = append(form.after, output, written)
  } else if (hasColours && keepsColours) {
    written = append(RESET_COLOURS, output, written)
  }
  output[written] = NEWLINE
  copy.read = read + 1
  copy.written = written + 1
  return true
}

/** Returns the position after the bytes. For so few, a loop is faster than `Buffer.copy`. */
function append(bytes: Buffer, output: Buffer, start: number): number {
  for (let offset = 0; offset < bytes.length; offset++) output[start + offset] = bytes[offset] ?? 0
  return start + bytes.length
}

function findMarkerForm(input: Buffer, start: number, forms: MarkerForm[]): MarkerForm | undefined {
  return forms.find(({ marker }) => hasBytesAt(input, start, marker))
}

function hasBytesAt(input: Buffer, start: number, bytes: Buffer): boolean {
  for (let offset = 0; offset < bytes.length; offset++) {
    if (input[start + offset] !== bytes[offset]) return false
  }
  return true
}

const isVisibleAscii = (byte = 0): boolean => byte > 0x20 && byte < 0x7f
const isDigit = (byte = 0): boolean => byte >= ZERO && byte <= NINE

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

/** Whether a byte that may start a control code or a marker starts none here. */
function isHarmless({ input, isUtf8 }: Copy, at: number): boolean {
  const second = input[at + 1] ?? 0
  switch (input[at]) {
    case CARET:
      // `^[` may be a spelled escape.
      return second !== BRACKET
    case UNDERSCORE:
      return !MARKER_WORDS.some((word) => hasBytesAt(input, at - word.length, word))
    case C1_LEAD:
      return isUtf8 && second >= 0xa0
    case DIRECTION_LEAD:
      // This also leaves the rest of U+2000 to U+207F, which is punctuation, to the general reader.
      return isUtf8 && second > 0x81
    default:
      return false
  }
}
