import { createHash } from 'node:crypto'
import { DAY } from '../base/time.js'
import { MARK_LENGTH, type OpenState } from '../format/cursor.js'
import { ANY_KIND, type AttemptMemory, type BuildMemory, type Gap } from '../format/memory.js'
import type { AssetKind, Build, Facts, PartKey } from '../model/build.js'
import type { Selection } from '../model/run.js'
import { commonStatus } from '../model/status.js'

/** GitHub ends every run after this long. A gap that is this old waits its turn. */
export const OVERDUE_DAYS = 35
/** CircleCI lets an approval wait for 90. */
const LONGEST_HOLD = 92 * DAY

export const isOverdue = (since: Date | string, now: number): boolean => now - +new Date(since) > OVERDUE_DAYS * DAY

/** What a run wants of a build. */
export interface Wish {
  kinds: AssetKind[]
  selection: Selection
  now: number
  /** Whether gaps of any outcome are asked for again, as under `since` and `commit`. */
  reopens?: boolean
  forgetsIndex?: boolean
}

/** An attempt of which something is to be fetched. */
export interface DueAttempt {
  attempt: number
  parts: PartKey[]
  kinds: AssetKind[]
  /** What has been done about it, if anything. */
  known?: AttemptMemory
  /** Format 1 does not say which assets it stored, so what is fetched has to be compared with the record. */
  isUnsure?: boolean
  /** It will never finish, so what there is of it is stored. */
  abandoned: boolean
}

export function hasWantedType({ type }: Facts, { types }: Selection): boolean {
  return type === 'release' || (types?.includes(type) ?? true)
}

export function isSelected({ excluded, facts }: Build, selection: Selection): boolean {
  const { commit } = selection
  if (excluded || (commit && facts.commit !== commit.sha && facts.buildCommit !== commit.sha)) return false
  return hasWantedType(facts, selection)
}

export function wantsStatus({ facts }: Build, status: string, { statuses }: Selection): boolean {
  return facts.type === 'release' || (statuses?.includes(commonStatus(status)) ?? true)
}

function isWaiting({ state, began, restarted = began }: Build, now: number): boolean {
  return state === 'running' && !isOverdue(restarted > began ? restarted : began, now)
}

const isHeld = ({ state, began }: Build, now: number): boolean => state === 'held' && now - +began < LONGEST_HOLD

/** What there is to fetch of a build, given what has been done. */
export function dueAttempts(build: Build, memory: BuildMemory | undefined, wish: Wish): DueAttempt[] {
  const known = memory?.attempts ?? []
  const { parts } = build
  const fresh = newAttempts(build, known, wish).map((each) => ({ ...each, kinds: wish.kinds }))
  const again = known
    .filter(({ attempt }) => !fresh.some((each) => each.attempt === attempt))
    .flatMap((attempt) => askedAgain(build, attempt, wish) ?? [])
  const isLatest = (attempt: number): boolean => parts.of !== 'attempts' || attempt >= parts.keys.length
  return [...again, ...fresh]
    .filter(({ attempt }) => !(isWaiting(build, wish.now) && isLatest(attempt)))
    .map((due) => ({ ...due, abandoned: build.state === 'running' && isLatest(due.attempt) }))
    .sort((a, b) => a.attempt - b.attempt)
}

function newAttempts(build: Build, known: AttemptMemory[], { now }: Wish): Pick<DueAttempt, 'attempt' | 'parts'>[] {
  const { parts } = build
  // An attempt with no parts was recorded while the service did not answer, or before the build had any job.
  const empty = known.find((each) => each.parts.length === 0)
  const attempt = empty?.attempt ?? Math.max(0, ...known.map((each) => each.attempt)) + 1
  if (parts.of === 'unknown') return parts.expectsMore && !empty ? [{ attempt, parts: [] }] : []
  const seen = new Set(known.flatMap((each) => each.parts))
  if (parts.of === 'attempts')
    return parts.keys.flatMap((key, at) => (seen.has(key) ? [] : { attempt: at + 1, parts: [key] }))
  const fresh = parts.keys.filter((key) => !seen.has(key))
  return fresh.length > 0 || (known.length === 0 && !isHeld(build, now)) ? [{ attempt, parts: fresh }] : []
}

function askedAgain(build: Build, given: AttemptMemory, wish: Wish): Omit<DueAttempt, 'abandoned'> | undefined {
  const { attempt, parts, leftOut } = given
  if (leftOut !== undefined)
    return wantsStatus(build, leftOut, wish.selection) ? { attempt, parts, kinds: wish.kinds } : undefined
  const known = withKinds(build, given, wish)
  const kinds = wish.kinds.filter((kind) => {
    const gap = known.gaps?.[kind]
    return gap ? gap.asking !== undefined || wish.reopens : !known.kinds.includes(kind)
  })
  const isUnsure = kinds.some((kind) => {
    const gap = known.gaps?.[kind]
    return gap ? !gap.stored && !gap.missing : !given.kinds
  })
  return kinds.length > 0 ? { attempt, parts, kinds, known, isUnsure } : undefined
}

/** Works out which kinds an attempt of format 1 holds. Where that cannot be checked against a record, it holds all. */
function withKinds(build: Build, known: AttemptMemory, wish: Wish): AttemptMemory & { kinds: string[] } {
  if (known.kinds) return { ...known, kinds: known.kinds }
  const gap = known.gaps?.[ANY_KIND]
  const hasArtifacts = known.parts.some((part) => part.startsWith('artifact-'))
  const holdsAll =
    gap?.asking ?? (build.facts.type === 'release' || (wish.forgetsIndex && build.parts.of !== 'attempts'))
  const kinds = holdsAll ? wish.kinds : ['log', ...(hasArtifacts ? ['artifact'] : [])]
  return { ...known, kinds, gaps: gap && Object.fromEntries(kinds.map((kind) => [kind, gap])) }
}

/** Notes the attempts whose listed status is not wanted, which spares their requests. */
export function leftOutByListing(build: Build, due: DueAttempt[], selection: Selection): AttemptMemory[] {
  const { parts: all, status } = build
  if (all.of === 'unknown' || build.state === 'held' || wantsStatus(build, status, selection)) return []
  return due
    .filter(
      ({ known, attempt, parts }) => !known && (all.of === 'attempts' ? attempt : parts.length) === all.keys.length,
    )
    .map(({ attempt, parts }) => ({ attempt, parts, leftOut: status }))
}

/** How the cursor is to hold a build that has been looked at. With neither, it need not hold it at all. */
export interface Standing {
  began: number
  open?: OpenState
  mark?: string
}

export const isDormant = ({ outcome, asking }: Gap, now: number): boolean =>
  outcome === 'skipped' || !asking || isOverdue(asking.since, now)

export function standingOf(build: Build, memory: BuildMemory | undefined, wish: Wish): Standing {
  const began = +build.began
  if (isWaiting(build, wish.now)) return { began, open: 'running' }
  const left = dueAttempts(build, memory, { ...wish, reopens: false })
  const gaps = left.flatMap(({ kinds, known }) => kinds.map((kind) => known?.gaps?.[kind]))
  if (gaps.some((gap) => !gap || !isDormant(gap, wish.now))) return { began, open: 'gap' }
  if (gaps.length > 0 || isHeld(build, wish.now)) return { began, open: 'dormant' }
  return { began, mark: markOf(build, wish) }
}

/** Stands for a build as it is now, together with what is wanted of it. */
export function markOf({ id, parts }: Build, { kinds, selection }: Wish): string | undefined {
  if (parts.of === 'unknown') return undefined
  const text = JSON.stringify([id, parts.keys, kinds.toSorted(), selection.statuses?.toSorted()])
  return createHash('sha256').update(text).digest('base64url').slice(0, MARK_LENGTH)
}
