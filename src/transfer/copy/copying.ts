import { isDeepStrictEqual } from 'node:util'
import { SettingsError } from '../../base/errors.js'
import { parseJson } from '../../base/json.js'
import { copiedCursors } from '../../format/cursor-copy.js'
import { INDEX_FOLDER, TINUOUS_STATE_FILES } from '../../format/layout.js'
import type { Destination } from '../../model/destination.js'
import type { Filters } from '../../query/filters.js'
import type { Redactor } from '../../redact/redactor.js'
import type { Transfer } from '../transfer.js'
import { carry, type CopyReport, type Source } from './carrying.js'
import { cleaner } from './cleaning.js'
import { isFiltered, survey } from './loads.js'
import { emptyTally } from './shipment.js'

export interface Copy extends Transfer {
  sources: Source[]
  destination: Destination
  filters: Filters
  redactor: Redactor
  /** An empty folder for temporary files. */
  scratch: string
}

/** Merges the sources into the destination. The cursor goes last, and only if all else has gone. */
export async function copyArchives(copy: Copy): Promise<CopyReport> {
  const { sources, destination, filters, signal } = copy
  const report: CopyReport = { ...emptyTally(), problems: [] }
  let target = await destination.open()
  const surveys = []
  for (const source of sources) {
    if (isFiltered(filters) && !(await source.kind(INDEX_FOLDER)))
      throw new SettingsError(
        `Filters go by the index, and ${source.place} has none. Run "ci-archiver index" there first.`,
      )
    const unreadable = (line: string): void =>
      void report.problems.push(`${source.place}: ${line} is not an index record`)
    surveys.push({ source, ...(await survey(source, filters, unreadable)) })
  }
  let [done, total] = [0, surveys.reduce((sum, { files }) => sum + files, 0)]
  const tick = (files: number): void => {
    done += files
    copy.progress(done, (total = Math.max(total, done, 1)))
  }
  const work = { ...copy, clean: cleaner(copy.redactor, destination.naming), report, tick }

  for (const { source, loads } of surveys) {
    if (source !== sources[0]) target = await destination.open()
    for await (const load of loads) {
      await carry(work, source, target, load)
      if (signal.aborted) return report
    }
  }
  if (report.problems.length === 0) await copyCursors(copy)
  return report
}

async function copyCursors({ sources, destination, filters }: Copy): Promise<void> {
  await destination.commit(async (target) => {
    const documents = new Map<string, string>()
    for (const path of isFiltered(filters) ? [] : TINUOUS_STATE_FILES) {
      const texts = await Promise.all([target, ...sources].map((each) => each.read(path)))
      const text = texts.find(Boolean)
      if (text) documents.set(path, String(text))
    }
    for (const [path, text] of await copiedCursors(sources, target, filters)) documents.set(path, text)
    for (const [path, text] of documents) {
      const held = await target.read(path)
      if (held && isDeepStrictEqual(parseJson(text), parseJson(String(held)))) documents.delete(path)
    }
    return documents.size > 0 ? { message: 'Copy the cursor', files: [], documents, boundaries: [] } : undefined
  })
}
