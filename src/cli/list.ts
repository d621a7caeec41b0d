import { timeOf, titleOf, type IndexRecord } from '../format/record.js'
import { messageOf, SettingsError } from '../base/errors.js'
import { findFlaky, findRecords, type Filters } from '../query/filters.js'
import { search as searchFiles } from '../query/search.js'
import { verify as verifyFiles } from '../query/verify.js'
import { compilePython } from '../regex/translate.js'
import { count, printable } from '../base/wording.js'
import { archiveToRead, indexedArchive } from './archive.js'
import type { GlobalOptions } from './config-file.js'
import { print, printJson, terminal } from './terminal.js'

/** The commands that read an archive. Each gives its exit status. */

export type ListOptions = Filters & { flaky?: boolean; json?: boolean }

export async function list({ flaky, json, ...filters }: ListOptions, options: GlobalOptions): Promise<number> {
  const records = await (flaky ? findFlaky : findRecords)(await indexedArchive(options), filters)
  if (json) for (const record of records) await printJson(record)
  else {
    const rows = records.map((record) => cellsOf(record).map(printable))
    const widths = rows[0]?.map((_, at) =>
      rows.reduce((widest, row) => Math.min(40, Math.max(widest, row[at]?.length ?? 0)), 0),
    )
    for (const row of rows)
      await print(
        row
          .map((cell, at) => cell.padEnd(widths?.[at] ?? 0))
          .join('  ')
          .trimEnd(),
      )
  }
  return 0
}

function cellsOf(record: IndexRecord): string[] {
  const { ci, status, pr, branch, tag, commit, locations, outcome, reason } = record
  const place = locations.length > 1 ? `${locations[0] ?? ''} and ${locations.length - 1} more` : locations[0]
  const stored = [place, reason && `(${outcome}: ${reason})`].filter(Boolean).join(' ')
  return [
    timeOf(record).slice(0, 16).replace('T', ' '),
    ci,
    status,
    titleOf(record),
    pr ? `PR ${pr}` : (branch ?? tag ?? '-'),
    commit?.slice(0, 7) ?? '-',
    stored,
  ]
}

export async function search(
  regex: string,
  { json, ...filters }: Filters & { json?: boolean },
  options: GlobalOptions,
): Promise<number> {
  const log = terminal(options.logLevel)
  const snapshot = await (Object.keys(filters).length > 0 ? indexedArchive : archiveToRead)(options)
  let status = 1
  for await (const { record, ...hit } of searchFiles({
    snapshot,
    pattern: patternOf(regex),
    filters,
    warn: log.warning,
  })) {
    status = 0
    const { ci, repo, id, attempt, workflow, branch, pr, commit, common_status, began, url } = record ?? {}
    if (json)
      await printJson({ ...hit, ci, repo, id, attempt, workflow, branch, pr, commit, common_status, began, url })
    else await print(`${printable(hit.path)}:${hit.line}:${hit.text.split('\t').map(printable).join('\t')}`)
  }
  return status
}

/** Python's syntax, as in the config. */
function patternOf(regex: string): RegExp {
  try {
    return compilePython(regex).regex
  } catch (error) {
    throw new SettingsError(`"${regex}" is not a usable pattern: ${messageOf(error)}.`)
  }
}

export async function verify(options: GlobalOptions): Promise<number> {
  let [checked, bad] = [0, 0]
  for await (const { path, problem } of verifyFiles(await indexedArchive(options))) {
    checked++
    if (!problem) continue
    bad++
    await print(printable(`${path} ${problem}`))
  }
  await print(`Checked ${count(checked, 'file')}: ${bad > 0 ? count(bad, 'problem') : 'all match the index'}.`)
  return Number(bad > 0)
}
