/**
 * Prints a large log from GitHub about as fast as it can be read. Most of its lines need only the little that
 * `ordinary-lines.ts` does. Any other line, and any other kind of log, goes through `display.ts`.
 *
 * Invariant: the output is the same as if every line went through `display.ts`.
 */

import { cutIntoBlocks } from './blocks.js'
import { DisplayReader, MAX_DISPLAYED_LENGTH, readDisplayLines, type DisplayLine, type LineKind } from './display.js'
import { detectEncoding } from './encoding.js'
import { BlockCopy, copyOrdinaryLines, type MarkerForm } from './ordinary-lines.js'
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

const NEWLINE = 0x0a
const HEAD_BYTES = 512
/** A pipe holds about this much. The program that reads it can then work on one block while we prepare the next. */
const BLOCK_BYTES = 128 * 1024

/** Yields the displayed lines, each with its line break. */
export async function* printDisplayLines(
  body: AsyncIterable<Buffer>,
  format: PrintFormat,
): AsyncGenerator<Buffer | string> {
  const reader = new DisplayReader()
  const forms = [getMarkerForm('##[group]', 'heading', format), getMarkerForm('[command]', 'command', format)]
  const blocks = cutIntoBlocks(body, { usual: BLOCK_BYTES, maxLine: MAX_DISPLAYED_LENGTH })
  try {
    let next = await blocks.next()
    if (!next.done && startsLikeGitHubLog(next.value)) {
      for (; !next.done && hasOnlyWholeLines(next.value); next = await blocks.next()) {
        yield printLines(next.value, reader, forms, format)
      }
    }
    if (next.done) return

    for await (const lines of readDisplayLines(prepend(next.value, blocks), reader)) {
      yield lines.map((line) => `${format.formatLine(line)}\n`).join('')
    }
  } finally {
    await blocks.return()
  }
}

/** A line that is too long has to be cut, which only the general reader does. */
function hasOnlyWholeLines(block: Buffer): boolean {
  return block.at(-1) === NEWLINE && block.length <= MAX_DISPLAYED_LENGTH
}

function startsLikeGitHubLog(start: Buffer): boolean {
  return detectEncoding(start, true) === 'bytes' && guessService(start.toString('utf8', 0, HEAD_BYTES)) === 'github'
}

async function* prepend(first: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield first
  yield* rest
}

/** `input` ends with a line break. */
function printLines(input: Buffer, reader: DisplayReader, forms: MarkerForm[], format: PrintFormat): Buffer {
  const copy = new BlockCopy(input)
  while (copy.read < input.length) {
    const { headingCount } = copy
    if (!reader.awaitsHeading) copyOrdinaryLines(copy, forms, format.keepsColours)
    if (copy.headingCount > headingCount) reader.openGitHubGroup()
    if (copy.read < input.length) printUnusualLine(copy, reader, format)
  }
  return copy.output.subarray(0, copy.written)
}

function getMarkerForm(marker: string, kind: LineKind, { formatLine }: PrintFormat): MarkerForm {
  const placeholder = '<text>'
  const sample = formatLine({ kind, text: placeholder, line: 1, depth: 0, timestamp: '' })
  const [before = '', after = ''] = sample.split(placeholder)
  return { kind, marker: Buffer.from(marker), before: Buffer.from(before), after: Buffer.from(after) }
}

function printUnusualLine(copy: BlockCopy, reader: DisplayReader, { formatLine }: PrintFormat): void {
  const { input } = copy
  const lineEnd = input.indexOf(NEWLINE, copy.read)
  reader.readLine(input.toString('utf8', copy.read, lineEnd))
  copy.read = lineEnd + 1
  for (const line of reader.takeAllLines()) copy.write(`${formatLine(line)}\n`)
}
