/**
 * The three forms of `list`. A table must see all rows before it can print one. It holds each as a single string
 * meanwhile, which takes a fraction of the memory that its record would.
 */

import { printable } from '../../../base/wording.js'
import { describeGap, formatRef, formatTime, formatTitle, type IndexRecord } from '../../../format/record.js'
import { getStatusStyle, shortenCommit } from '../../build-text.js'
import type { Cell, Column } from '../../table.js'
import { print, printJson } from '../../terminal.js'

export interface ListPrinter {
  add(record: IndexRecord): Promise<void> | undefined
  finish(): Promise<void>
}

/** In a pipe, a longer cell is not cut. It pushes the rest of its own row to the right, and leaves the others narrow. */
const MAX_PLAIN_COLUMN_WIDTH = 40

const COLUMNS: Column[] = [
  { heading: 'TIME (UTC)' },
  { heading: 'STATUS', minWidth: 9 },
  { heading: 'BUILD', minWidth: 14 },
  { heading: 'TITLE', minWidth: 20 },
  { heading: 'BRANCH', minWidth: 8, isOptional: true },
  { heading: 'COMMIT', isOptional: true },
]
const REPO_COLUMN: Column = { heading: 'REPOSITORY', minWidth: 10 }

// `printable` leaves no tab in a cell.
const packRow = (cells: string[]): string => cells.map(printable).join('\t')
const unpackRow = (row: string): string[] => row.split('\t')

export const JSON_PRINTER: ListPrinter = { add: printJson, finish: () => Promise.resolve() }

/** For a pipe. Programs rely on these columns. */
export function createPlainPrinter(): ListPrinter {
  const rows: string[] = []
  const widths: number[] = []
  return {
    add(record) {
      const { ci, status, commit } = record
      const ref = formatRef(record) ?? '-'
      const cells = [formatTime(record), ci, status, formatTitle(record), ref, shortenCommit(commit) ?? '-']
      const row = packRow([...cells, describeFiles(record)])
      rows.push(row)
      for (const [column, { length }] of unpackRow(row).entries()) {
        widths[column] = Math.max(widths[column] ?? 0, Math.min(length, MAX_PLAIN_COLUMN_WIDTH))
      }
    },
    async finish() {
      for (const row of rows) {
        const padded = unpackRow(row).map((cell, column) => cell.padEnd(widths[column] ?? 0))
        await print(padded.join('  ').trimEnd())
      }
    },
  }
}

/** Says where a build's files are, and why any are missing. */
function describeFiles({ locations, outcome, reason }: IndexRecord): string {
  const [first = '', ...others] = locations
  const where = others.length > 0 ? `${first} and ${others.length} more` : first
  const whyMissing = reason && `(${outcome}: ${reason})`
  return [where, whyMissing].filter(Boolean).join(' ')
}

/** For a terminal. */
export function createTablePrinter(): ListPrinter {
  const rows: string[] = []
  const repos = new Set<string>()
  return {
    add(record) {
      const { repo, status, title = '', commit } = record
      repos.add(repo)
      const gapNote = describeGap(record) ? '(files missing) ' : ''
      const texts = [formatTitle(record), gapNote + title, formatRef(record) ?? '', shortenCommit(commit) ?? '']
      rows.push(packRow([formatTime(record), status, ...texts, repo]))
    },
    async finish() {
      // The library for widths is slow to load, and a pipe does not need it.
      const { formatTable } = await import('../../table.js')
      const columns = repos.size > 1 ? [...COLUMNS, REPO_COLUMN] : COLUMNS
      for (const line of formatTable(columns, rows, toCells)) await print(line)
    },
  }
}

function toCells(row: string): Cell[] {
  const [time = '', status = '', build = '', title = '', ref = '', commit = '', repo = ''] = unpackRow(row)
  return [
    { text: time, style: 'dim' },
    { text: status, style: getStatusStyle(status) },
    { text: build, style: 'bold', keepsEnd: true },
    { text: title },
    { text: ref, style: 'cyan' },
    { text: commit, style: 'dim' },
    { text: repo },
  ]
}
