import { once } from '../base/once.js'
import type { Build } from '../model/build.js'
import type { Snapshot } from '../model/destination.js'
import { dayOf, INDEX_FOLDER, indexPath } from './layout.js'
import { remember, type BuildMemory } from './memory.js'
import { buildKey, memoryOf, parseRecord, type IndexRecord } from './record.js'

const FILES_AT_ONCE = 200

export const linesOf = (bytes: Buffer | undefined): string[] =>
  (bytes?.toString() ?? '').split(/\r?\n/).filter((line) => line.trim() !== '')

/** One day's file of the index. Lines that we do not replace keep their bytes, also those that we cannot read. */
export class IndexDay {
  private readonly byBuild = new Map<string, Map<number, { record: IndexRecord; at: number }>>()

  constructor(
    readonly day: string,
    private readonly lines: string[],
  ) {
    for (const [at, line] of lines.entries()) {
      const record = parseRecord(line)
      if (record) this.attemptsOf(buildKey(record)).set(record.attempt, { record, at })
    }
  }

  recordsOf(key: string): IndexRecord[] {
    return Array.from(this.byBuild.get(key)?.values() ?? [], ({ record }) => record)
  }

  records(): IndexRecord[] {
    return [...this.byBuild.keys()].flatMap((key) => this.recordsOf(key))
  }

  /** Adds a record, or replaces the same attempt's. */
  put(record: IndexRecord): void {
    const attempts = this.attemptsOf(buildKey(record))
    const at = attempts.get(record.attempt)?.at ?? this.lines.length
    attempts.set(record.attempt, { record, at })
    this.lines[at] = JSON.stringify(record)
  }

  remove(record: IndexRecord): void {
    const attempts = this.attemptsOf(buildKey(record))
    const at = attempts.get(record.attempt)?.at
    attempts.delete(record.attempt)
    if (at !== undefined) this.lines[at] = ''
  }

  text(): string {
    return this.lines.map((line) => line && `${line}\n`).join('')
  }

  private attemptsOf(key: string): Map<number, { record: IndexRecord; at: number }> {
    const attempts = this.byBuild.get(key) ?? new Map<number, { record: IndexRecord; at: number }>()
    this.byBuild.set(key, attempts)
    return attempts
  }
}

export interface IndexReader {
  day: (day: string) => Promise<IndexDay>
  /** What the cursor remembers of a build, corrected by what the index says, which outlasts it. */
  recall(
    ci: string,
    build: Pick<Build, 'id' | 'facts' | 'began' | 'formerly'>,
    remembered?: BuildMemory,
  ): Promise<Recalled>
}

export interface Recalled {
  memory: BuildMemory | undefined
  records: IndexRecord[]
}

/** `alongside` reads whatever else will be needed for a day. */
export function indexReader(snapshot: Snapshot, repo: string, alongside?: (day: string) => unknown): IndexReader {
  const day = once(async (name: string) => {
    const [bytes] = await Promise.all([snapshot.read(indexPath(repo, name)), alongside?.(name)])
    return new IndexDay(name, linesOf(bytes))
  })
  return {
    day,
    async recall(ci, { id, facts, began, formerly = [] }, remembered) {
      const times = [began, ...(remembered ? [remembered.began] : formerly)]
      const records = (await Promise.all([...new Set(times.map(dayOf))].map(day)))
        .flatMap((found) => found.recordsOf(buildKey({ ci, type: facts.type, id })))
        .filter(({ indexed }) => !indexed)
      const memory = records
        .map((record): BuildMemory => ({ began: record.began, attempts: [memoryOf(record)] }))
        .reduce<BuildMemory | undefined>(remember, remembered)
      return { memory, records }
    },
  }
}

/** Every line of every repository's index. A line that cannot be read has no record. */
export async function* wholeIndex(
  snapshot: Snapshot,
  wanted: (path: string) => boolean = () => true,
): AsyncGenerator<{ path: string; line: number; record: IndexRecord | undefined }> {
  const paths = (await snapshot.list(INDEX_FOLDER)).filter((path) => path.endsWith('.jsonl') && wanted(path)).sort()
  for (let from = 0; from < paths.length; from += FILES_AT_ONCE) {
    const group = paths.slice(from, from + FILES_AT_ONCE)
    const contents = await Promise.all(group.map((path) => snapshot.read(path)))
    for (const [at, path] of group.entries()) {
      for (const [index, line] of linesOf(contents[at]).entries())
        yield { path, line: index + 1, record: parseRecord(line) }
    }
  }
}
