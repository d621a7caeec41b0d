import { DAY } from '../base/time.js'
import type { Build } from '../model/build.js'
import type { Selection } from '../model/run.js'
import { isSettled, type AttemptMemory, type BuildMemory } from '../format/memory.js'
import { commonStatus } from '../model/status.js'

/** GitHub ends every run after this long. It is also how long a failing download is tried. */
export const GIVE_UP_DAYS = 35

export const isOverdue = (since: Date | string, now: number): boolean =>
  now - new Date(since).getTime() > GIVE_UP_DAYS * DAY

/** An attempt that is to be fetched. */
export interface DueAttempt extends AttemptMemory {
  /** It will never finish, so what there is of it is stored. */
  abandoned: boolean
}

export function isSelected({ excluded, facts }: Build, { types, commit }: Selection): boolean {
  if (excluded || (commit && facts.commit !== commit.sha && facts.buildCommit !== commit.sha)) return false
  return facts.type === 'release' || (types?.includes(facts.type) ?? true)
}

export function wantsStatus({ facts }: Build, status: string, { statuses }: Selection): boolean {
  return facts.type === 'release' || (statuses?.includes(commonStatus(status)) ?? true)
}

/** What there is to do about a build, given what has been done. `waiting` says that more will come. */
export function dueAttempts(
  build: Build,
  memory: BuildMemory | undefined,
  selection: Selection,
  now: number,
): { due: DueAttempt[]; waiting: boolean } {
  const known = memory?.attempts ?? []
  const lastStart = new Date(Math.max(build.began.getTime(), build.restarted?.getTime() ?? 0))
  const waiting = !build.finished && !isOverdue(lastStart, now)
  const stuck = !build.finished && !waiting
  const isLatest = (attempt: number): boolean => !build.numbered || attempt === build.parts.length

  const again = known.filter(
    (attempt) =>
      !isSettled(attempt) && (attempt.leftOut === undefined || wantsStatus(build, attempt.leftOut, selection)),
  )
  const due = [...again, ...newAttempts(build, known)]
    .filter(({ attempt }) => !(waiting && isLatest(attempt)))
    .map((attempt) => ({ ...attempt, abandoned: stuck && isLatest(attempt.attempt) }))
  return { due, waiting }
}

function newAttempts({ parts, numbered }: Build, known: AttemptMemory[]): AttemptMemory[] {
  const seen = new Set(known.flatMap((attempt) => attempt.parts))
  const fresh = parts.filter((part) => !seen.has(part))
  if (numbered) return fresh.map((part) => ({ attempt: parts.indexOf(part) + 1, parts: [part] }))
  // A build with no parts at all still gets a record.
  return fresh.length > 0 || known.length === 0 ? [{ attempt: nextNumber(known), parts: fresh }] : []
}

export function nextNumber(known: AttemptMemory[]): number {
  return Math.max(0, ...known.map(({ attempt }) => attempt)) + 1
}

/** The attempt's status, where the listing has already told it. */
export function listedStatus(build: Build, { attempt, parts }: AttemptMemory): string | undefined {
  const whole = build.numbered ? attempt === build.parts.length : parts.length === build.parts.length
  return whole ? build.status : undefined
}
