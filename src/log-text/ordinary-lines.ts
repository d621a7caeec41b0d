/**
 * Turns the ordinary lines of a log from GitHub into what is displayed, without making strings of them. Such a line has a
 * time stamp, and then text with perhaps some colours, a group's heading, or a command.
 *
 * Invariant: an ordinary line gets shorter, as it loses its time stamp. So there is room for it in an output that has
 * room for the rest of the input.
 */

import { isUtf8 } from 'node:buffer'
import type { LineKind } from './display.js'
import { copyPlainBytes, hasTimestamp, TIMESTAMP_LENGTH } from './ordinary-bytes.js'

/** One of GitHub's markers, and what is printed around the text that follows it. */
export interface MarkerForm {
  kind: LineKind
  marker: Buffer
  before: Buffer
  after: Buffer
}

/** Whole lines are copied from `input`, which ends with a line break, to `output`. */
export class BlockCopy {
  output: Buffer
  /** For reading and writing several bytes at once. */
  readonly inputView: DataView
  outputView: DataView
  readonly isUtf8: boolean
  read = 0
  written = 0
  /** Each heading opens a group, which the general reader has to know of. */
  headingCount = 0

  constructor(readonly input: Buffer) {
    this.output = Buffer.allocUnsafe(input.length)
    this.inputView = toView(input)
    this.outputView = toView(this.output)
    this.isUtf8 = isUtf8(input)
  }

  /** Writes any text. The output grows, if it would otherwise lack room for the rest of the input. */
  write(text: string): void {
    const room = this.written + Buffer.byteLength(text) + this.input.length - this.read
    if (room > this.output.length) {
      this.output = Buffer.concat([this.output], 2 * room)
      this.outputView = toView(this.output)
    }
    this.written += this.output.write(text, this.written)
  }
}

const toView = (bytes: Buffer): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

const toByte = (character: string): number => character.charCodeAt(0)
const NEWLINE = toByte('\n')
const TAB = toByte('\t')
const RETURN = toByte('\r')
const ESCAPE = toByte('\x1b')
const BRACKET = toByte('[')
const CARET = toByte('^')
const UNDERSCORE = toByte('_')
const ZERO = toByte('0')
const NINE = toByte('9')
const SEMICOLON = toByte(';')
const HASH = toByte('#')
const COLOUR_END = toByte('m')
const COMMAND_INITIAL = toByte('c')
const STDOUT_MARK = toByte('O')
const STDERR_MARK = toByte('E')

/** With an underscore after them, these start the markers of other services. */
const TRAVIS = Buffer.from('travis')
const SECTION = Buffer.from('section')
const RESET_COLOURS = Buffer.from('\x1b[0m')
/** As in `terminal-codes.ts`. */
const MAX_COLOUR_PARAMETERS = 40

const FIRST_NON_ASCII = 0x80
/** In UTF-8, the first byte of the C1 control codes, and that of the codes that reverse the text's direction. */
const C1_LEAD = 0xc2
const DIRECTION_LEAD = 0xe2

/**
 * Stops before the first line that is not ordinary, or at the input's end. The loop over the lines is in here, as a call
 * for each line makes it a fifth slower.
 */
export function copyOrdinaryLines(copy: BlockCopy, forms: MarkerForm[], keepsColours: boolean): void {
  const { input, output, inputView, outputView } = copy
  while (hasTimestamp(inputView, copy.read)) {
    // The positions in `copy` move only once the whole line has proved ordinary.
    let read = copy.read + TIMESTAMP_LENGTH
    let written = copy.written

    let form: MarkerForm | undefined
    if (mayStartSpecially(input, read)) {
      form = findMarkerForm(input, read, forms)
      if (!form) return
      read += form.marker.length
      written = append(form.before, output, written)
    }

    const textStart = written
    let hasColours = false
    for (;;) {
      const plainCount = copyPlainBytes(inputView, read, outputView, written)
      read += plainCount
      written += plainCount

      const byte = input[read] ?? NEWLINE
      if (byte === NEWLINE) break
      if (byte === ESCAPE) {
        const end = findColourEnd(input, read)
        if (end < 0 || form) return
        hasColours = true
        while (keepsColours && read < end) output[written++] = input[read++] ?? 0
        read = end
      } else if (byte === RETURN && input[read + 1] === NEWLINE) {
        read++
      } else if (isHarmless(copy, read)) {
        // This takes the rest of a character along, and all of a run of text in a script such as Chinese.
        do {
          output[written++] = input[read++] ?? 0
        } while (copy.isUtf8 && isSafeInUtf8(input[read]))
      } else {
        return
      }
    }

    if (form) {
      // White space at the end of a marker's text would have to be trimmed.
      if (written === textStart || !isVisibleAscii(output[written - 1])) return
      if (form.kind === 'heading') copy.headingCount++
      written = append(form.after, output, written)
    } else if (hasColours && keepsColours) {
      written = append(RESET_COLOURS, output, written)
    }
    output[written] = NEWLINE
    copy.read = read + 1
    copy.written = written + 1
  }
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

const isSafeInUtf8 = (byte = 0): boolean => byte >= FIRST_NON_ASCII && byte !== C1_LEAD && byte !== DIRECTION_LEAD
const isVisibleAscii = (byte = 0): boolean => byte > 0x20 && byte < 0x7f
const isDigit = (byte = 0): boolean => byte >= ZERO && byte <= NINE

/** Whether the text may start with `##[`, with `[command]`, or with what GitLab adds to a time stamp, such as `01O`. */
function mayStartSpecially(input: Buffer, start: number): boolean {
  const first = input[start]
  if (isDigit(first)) return input[start + 2] === STDOUT_MARK || input[start + 2] === STDERR_MARK
  if (first === BRACKET) return input[start + 1] === COMMAND_INITIAL
  return first === HASH && input[start + 1] === first
}

/** Returns the position after the colour code that starts here, or -1 if this is another code. */
function findColourEnd(input: Buffer, start: number): number {
  if (input[start + 1] !== BRACKET) return -1
  let end = start + 2
  while (isDigit(input[end]) || input[end] === SEMICOLON) end++
  return input[end] === COLOUR_END && end - start - 2 <= MAX_COLOUR_PARAMETERS ? end + 1 : -1
}

/** Whether a character that is not plain starts no control code and no marker here. */
function isHarmless({ input, isUtf8 }: BlockCopy, at: number): boolean {
  const byte = input[at] ?? 0
  const second = input[at + 1] ?? 0
  if (byte === UNDERSCORE) {
    return !hasBytesAt(input, at - TRAVIS.length, TRAVIS) && !hasBytesAt(input, at - SECTION.length, SECTION)
  }
  // `^[` may be a spelled escape.
  if (byte === CARET) return second !== BRACKET
  if (byte === TAB) return true
  if (byte < FIRST_NON_ASCII || !isUtf8) return false
  if (byte === C1_LEAD) return second >= 0xa0
  // This also leaves the rest of U+2000 to U+207F, which is punctuation, to the general reader.
  return byte !== DIRECTION_LEAD || second > 0x81
}
