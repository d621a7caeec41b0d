import { stripVTControlCharacters } from 'node:util'
import type { Snapshot } from '../model/destination.js'
import type { IndexRecord } from '../format/record.js'
import { messageOf } from '../base/errors.js'
import { detectEncoding } from '../redact/encoding.js'
import { contentOf, filesOf } from './files.js'
import { findRecords, type Filters } from './filters.js'

/** A longer line is searched in pieces of this size. */
const LONGEST_LINE = 16 << 20
const NOT_LOGS = /^\.|^(?:README\.md|tinuous\.yaml|config\.yml)$|\/\.(?:datalad\/|git)/

export interface Hit {
  path: string
  line: number
  text: string
  /** Absent for a file that the index does not know. */
  record?: IndexRecord
}

interface Target {
  path: string
  parts?: string[]
  record?: IndexRecord
}

export interface Search {
  snapshot: Snapshot
  pattern: RegExp
  filters: Filters
  /** For a file that cannot be read. The search goes on. */
  warn: (message: string) => void
}

/** Matching lines, oldest first. Lines are matched as a reader sees them, without colour codes. */
export async function* search({ snapshot, pattern, filters, warn }: Search): AsyncGenerator<Hit> {
  for (const { path, parts, record } of await targetsOf(snapshot, filters)) {
    let line = 0
    try {
      for await (const lines of linesOf(contentOf(snapshot, { path, parts }))) {
        for (const { raw, continues } of lines) {
          if (!continues) line++
          const text = raw.includes('\x1b') ? stripVTControlCharacters(raw) : raw
          if (text.search(pattern) >= 0) yield { path, line, text, record }
        }
      }
    } catch (error) {
      warn(`${path} cannot be read: ${messageOf(error)}`)
    }
  }
}

async function targetsOf(snapshot: Snapshot, filters: Filters): Promise<Target[]> {
  const targets = new Map<string, Target>()
  for (const record of await findRecords(snapshot, filters)) {
    for (const file of await filesOf(snapshot, record)) targets.set(file.path, { ...file, record })
  }
  // What tinuous wrote has no record to filter by. It is older than all that has one, and its paths usually start with the date.
  if (Object.values(filters).some((value) => value !== undefined)) return [...targets.values()]
  const known = new Set([...targets.values()].flatMap(({ path, parts }) => parts ?? path))
  const others = (await snapshot.list('.')).filter((path) => !known.has(path) && !NOT_LOGS.test(path))
  return [
    ...others.sort(new Intl.Collator('en', { numeric: true }).compare).map((path) => ({ path })),
    ...targets.values(),
  ]
}

/** The lines of each chunk together, which is much quicker than one by one. A binary file has none. */
async function* linesOf(body: AsyncIterable<Buffer>): AsyncGenerator<{ raw: string; continues: boolean }[]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  let [rest, cut] = ['', false]
  const mark = (lines: string[]): { raw: string; continues: boolean }[] =>
    lines.map((raw, at) => ({ raw: raw.endsWith('\r') ? raw.slice(0, -1) : raw, continues: cut && at === 0 }))
  for await (const chunk of body) {
    if (!decoder) {
      const encoding = detectEncoding(chunk, true)
      if (encoding === 'binary') return
      decoder = new TextDecoder(encoding === 'bytes' ? 'utf-8' : encoding.replace('16', '-16'))
    }
    const lines = (rest + decoder.decode(chunk, { stream: true })).split('\n')
    const tooLong = (lines.at(-1)?.length ?? 0) > LONGEST_LINE
    rest = tooLong ? '' : (lines.pop() ?? '')
    yield mark(lines)
    if (lines.length > 0) cut = tooLong
  }
  rest += decoder?.decode() ?? ''
  if (rest) yield mark([rest])
}
