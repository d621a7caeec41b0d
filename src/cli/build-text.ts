/** How the commands that read an archive describe a build. */

import { printable } from '../base/wording.js'
import { toDay } from '../format/layout.js'
import {
  formatRef,
  formatTitle,
  getAttemptTime,
  hasTimeOfDay,
  type IndexRecord,
  type JobRecord,
} from '../format/record.js'
import { toCommonStatus } from '../model/status.js'
import { styleText, type Style } from './colour.js'

const SHORT_COMMIT_LENGTH = 7
const STATUS_STYLES = { success: 'green', failed: 'red', errored: 'red', incomplete: 'dim' } as const

/** A part that is empty, `false` or `undefined` is left out. */
type OptionalText = string | false | undefined

export const joinWithDots = (...parts: OptionalText[]): string => parts.filter(Boolean).join(' · ')

export const joinLines = (...lines: OptionalText[]): string => lines.filter(Boolean).join('\n')

export const formatDate = (record: IndexRecord): string => toDay(getAttemptTime(record))

export const shortenCommit = (commit: string | undefined): string | undefined => commit?.slice(0, SHORT_COMMIT_LENGTH)

export const getStatusStyle = (status: string): Style => STATUS_STYLES[toCommonStatus(status)]

/** `2026-12-18 14:28`, or only the day if no more is known. */
export function formatTime(record: IndexRecord): string {
  const form = hasTimeOfDay(record) ? 'YYYY-MM-DDThh:mm' : 'YYYY-MM-DD'
  return new Date(getAttemptTime(record)).toISOString().slice(0, form.length).replace('T', ' ')
}

/** `Test #412 (failure) · github · main · 6b86b27 · 2026-12-17 14:28 UTC` */
export function formatBuildLine(record: IndexRecord): string {
  const { ci, status, commit } = record
  const time = hasTimeOfDay(record) ? `${formatTime(record)} UTC` : formatTime(record)
  const name = `${styleText('bold', formatTitle(record))} (${styleText(getStatusStyle(status), status)})`
  return joinWithDots(name, printable(joinWithDots(ci, formatRef(record), shortenCommit(commit), time)))
}

export function formatBuildHeader(record: IndexRecord): string {
  const { title, actor, url } = record
  return joinLines(
    formatBuildLine(record),
    printable(joinWithDots(title, actor && `by ${actor}`)),
    url && styleText('dim', url),
  )
}

/** `path:line` of a job's headline, or nothing if the job left no log. */
export function getLogLocation({ path, headline }: JobRecord): string | undefined {
  return path && headline ? `${path}:${headline.line}` : path
}

/** The fields by which `--json` tells which build is meant. */
export function pickBuildFields(record: IndexRecord): Partial<IndexRecord> & { time: string } {
  const { ci, repo, id, attempt, number, workflow, branch, pr, commit, common_status, began, url } = record
  const time = getAttemptTime(record)
  return { ci, repo, id, attempt, number, workflow, branch, pr, commit, common_status, began, time, url }
}
