/**
 * Finds the values of a name that is the heading of a table's column:
 *
 *     NAME    TOKEN      AGE
 *     ------  ---------  ---
 *     deploy  x7Kq2…     5d
 *
 * A cell is found by its distance from the start of the line. Time stamps all have the same width, so they do no harm.
 */
import { either, findMatchEnd } from '../fragments.js'

const r = String.raw
const WIDEST_TABLE = 400
const MAX_ROWS = 50

/** Matches at the end of a name that may be a heading. */
const AFTER_HEADING = either(
  // A gap or a bar follows it.
  ' {2}',
  r` \|`,
  // It ends its line, and a gap or a bar comes before it. The heading may have two words, as in `API KEY`.
  r`(?= ?\r?\n)(?<=(?: {2}|\| )(?:\w{1,20} )?[\w.-]{1,40})`,
  // The next line underlines it with dashes.
  r`[\w ]{0,80}\r?\n(?:\S{1,30} )?-{3}`,
)
const AFTER_HEADING_PATTERN = new RegExp(AFTER_HEADING, 'y')
/** The rest of a line of headings holds nothing but words. */
const REST_OF_HEADINGS = new RegExp(r`[\w |()-]{0,${WIDEST_TABLE}}\r?\n`, 'y')
const REST_OF_LINE = new RegExp(r`[^\n]{0,${WIDEST_TABLE}}\n`, 'y')
const UNDERLINE = /[-=+| ]{3}/y

/** Yields the start of each cell below a heading, row by row. It yields nothing if the name is no heading. */
export function* findCellsBelow(text: string, headingStart: number, headingEnd: number): Generator<number> {
  if (findMatchEnd(AFTER_HEADING_PATTERN, text, headingEnd) < 0) return
  let rowStart = findMatchEnd(REST_OF_HEADINGS, text, headingEnd)
  if (rowStart < 0) return

  const before = text.slice(Math.max(0, headingStart - WIDEST_TABLE), headingStart)
  const column = before.length - before.lastIndexOf('\n') - 1
  const headingWidth = headingEnd - headingStart
  for (let rowIndex = 0; rowStart >= 0 && rowIndex < MAX_ROWS; rowIndex++) {
    // The row is read only as far as the heading reaches.
    const row = text.slice(rowStart, rowStart + column + headingWidth)
    const endsBeforeColumn = row.slice(0, column + 1).includes('\n')
    if (endsBeforeColumn) return
    const isUnderline = rowIndex === 0 && row.includes('--', column) && findMatchEnd(UNDERLINE, row, column) >= 0
    if (!isUnderline) yield rowStart + findCellStart(row, column)
    rowStart = findMatchEnd(REST_OF_LINE, text, rowStart)
  }
}

/** A cell can start to the left or to the right of its heading, since either of them may be centred. */
function findCellStart(row: string, column: number): number {
  const insideCell = column + Math.max(0, row.slice(column).search(/[^ |]/))
  return Math.max(row.lastIndexOf(' ', insideCell), row.lastIndexOf('|', insideCell)) + 1
}
