/** Lays out a table that fits a terminal's width. Widths count columns on the screen, where `日` takes two. */

import truncate from 'cli-truncate'
import stringWidth from 'string-width'
import { printable } from '../base/wording.js'
import { paint, type Style } from './colour.js'

const GAP = '  '
const DEFAULT_COLUMNS = 80

export interface Column {
  heading: string
  /** It may be cut down to this width. Default: it is never cut. */
  minWidth?: number
  /** It is left out of a table that would be too wide. Of such columns, the last goes first. */
  isOptional?: boolean
}

export interface Cell {
  text: string
  style?: Style
  /** Whether it is cut in the middle, because its end tells it from others. */
  keepsEnd?: boolean
}

const getTerminalWidth = (): number => process.stdout.columns || DEFAULT_COLUMNS

/** Yields the lines, with the headings first. `toCells` is called twice for each row, so that no cell is held. */
export function* formatTable<Row>(columns: Column[], rows: Row[], toCells: (row: Row) => Cell[]): Generator<string> {
  const fullWidths = columns.map(({ heading }) => heading.length)
  for (const row of rows) {
    for (const [position, { text }] of toCells(row).entries()) {
      fullWidths[position] = Math.max(fullWidths[position] ?? 0, stringWidth(printable(text)))
    }
  }
  const widths = fitWidths(columns, fullWidths, getTerminalWidth())
  function formatRow(cells: Cell[]): string {
    const texts = Array.from(widths, ([position, width]) => formatCell(cells[position], width))
    return texts.join(GAP).trimEnd()
  }

  yield formatRow(columns.map(({ heading }) => ({ text: heading, style: ['dim', 'underline'] })))
  for (const row of rows) yield formatRow(toCells(row))
}

/** Returns the width of each column that is shown, by its position. */
function fitWidths(columns: Column[], fullWidths: number[], available: number): Map<number, number> {
  const getFullWidth = (position: number): number => fullWidths[position] ?? 0
  const widths = new Map(columns.map(({ minWidth = Infinity }, at) => [at, Math.min(minWidth, getFullWidth(at))]))
  const measureTable = (): number => [...widths.values()].reduce((sum, width) => sum + width + GAP.length, -GAP.length)

  for (const position of [...widths.keys()].reverse()) {
    if (measureTable() > available && columns[position]?.isOptional) widths.delete(position)
  }
  // What is left over goes to the columns that are cut, one step for each in turn.
  let spare = available - measureTable()
  while (spare > 0) {
    const cutColumns = [...widths].filter(([position, width]) => width < getFullWidth(position)).slice(0, spare)
    if (cutColumns.length === 0) break
    for (const [position, width] of cutColumns) widths.set(position, width + 1)
    spare -= cutColumns.length
  }
  return widths
}

function formatCell({ text, style, keepsEnd }: Cell = { text: '' }, width: number): string {
  const shown = truncate(printable(text), width, { position: keepsEnd ? 'middle' : 'end' })
  const padding = ' '.repeat(Math.max(0, width - stringWidth(shown)))
  return (style ? paint(style, shown) : shown) + padding
}
