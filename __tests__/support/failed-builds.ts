import { IndexDay } from '../../src/format/index-days.js'
import { indexPath } from '../../src/format/layout.js'
import { REPO } from './fakes.js'

/** The record of a failed GitHub run, whose files are those that its jobs name unless `paths` are given. */
export function failedBuild(number: number, day: string, { paths, ...fields } = {}) {
  const files = paths ?? fields.jobs?.flatMap(({ path }) => path ?? []) ?? []
  return {
    ...{ ci: 'github', repo: REPO, id: String(number), attempt: 1, outcome: 'archived', type: 'push' },
    ...{ number: String(number), workflow: 'Test', branch: 'main', status: 'failure', common_status: 'failed' },
    began: `${day}T10:00:${String(number % 60).padStart(2, '0')}Z`,
    locations: [`logs/${number}`],
    files: files.map((path) => ({ path, bytes: 0, sha256: '' })),
    redactions: {},
    parts: [],
    ...fields,
  }
}

export const jobThatFailed = (name: string, text: string, fields = {}) => ({
  ...{ name, status: 'failure', path: `logs/${name}.txt`, failed_step: 'Check', headline: { line: 8, text } },
  ...fields,
})

export function daysOf(records) {
  const days = new Map<string, IndexDay>()
  for (const record of records) {
    const day = record.began.slice(0, 10)
    if (!days.has(day)) days.set(day, new IndexDay(day, []))
    days.get(day).put(record)
  }
  return [...days.values()]
}

/** The index's files for these records, by path. */
export function indexOf(records) {
  const files = {}
  for (const repo of new Set(records.map((record) => record.repo))) {
    const days = daysOf(records.filter((record) => record.repo === repo))
    for (const day of days) files[indexPath(repo, day.day)] = day.text()
  }
  return files
}
