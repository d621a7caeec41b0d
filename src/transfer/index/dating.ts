import { DAY, MINUTE, SECOND } from '../../base/time.js'
import type { Fit } from '../fit.js'

/** When a build can have begun: from `start`, and before `end`. */
export interface Period {
  start: number
  end: number
}

const UNITS = ['year', 'month', 'day', 'hour', 'minute', 'second']
const ALL_TIME: Period = { start: 0, end: Infinity }

/** The shortest period that a path names. */
export function periodOf({ values, starts }: Fit): Period {
  const local = Object.entries(values).flatMap(([name, value]) =>
    name.startsWith('local.') ? [[name.slice(6), value]] : [],
  )
  // A scheduled or manual build is named by its time.
  const named = ['cron', 'manual'].includes(values.type ?? '') ? (values.type_id ?? starts.type_id ?? '') : ''
  const stamp = /^(\d{4})(\d\d)?(\d\d)?T?(\d\d)?(\d\d)?(\d\d)?/.exec(named)?.slice(1) ?? []
  const periods = [
    periodFrom(values, false),
    periodFrom(Object.fromEntries(UNITS.map((unit, at) => [unit, stamp[at]])), false),
    periodFrom(Object.fromEntries(local) as Record<string, string>, true),
  ]
  return periods.reduce((best, next) => {
    const overlap = { start: Math.max(best.start, next.start), end: Math.min(best.end, next.end) }
    return overlap.start < overlap.end ? overlap : best
  })
}

function periodFrom(parts: Partial<Record<string, string>>, isLocal: boolean): Period {
  if (parts.epoch) return { start: Number(parts.epoch) * SECOND, end: (Number(parts.epoch) + 1) * SECOND }
  const given = parts.dayOfYear ? { ...parts, month: '1', day: parts.dayOfYear } : parts
  const known = UNITS.map((unit) => Number(given[unit]))
  const numbers = known.slice(0, [...known, NaN].findIndex(Number.isNaN))
  if (numbers.length === 0) return ALL_TIME
  const timeAt = ([year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0]: number[]): number => {
    if (isLocal && !parts.zone) return new Date(year, month - 1, day, hour, minute, second).getTime()
    const offset = Date.parse(`1970-01-01T00:00${parts.zone ?? 'Z'}`) || 0
    return Date.UTC(year, month - 1, day, hour, minute, second) + offset
  }
  return { start: timeAt(numbers), end: timeAt(numbers.with(-1, (numbers.at(-1) ?? 0) + 1)) }
}

export const holds = ({ start, end }: Period, time: number): boolean => start <= time && time < end

/** The time that the path or the logs' own stamps give, if either gives the day. */
export function timeIn(period: Period, stamps: number[]): number | undefined {
  const [first] = stamps.filter((stamp) => holds(period, stamp)).sort((a, b) => a - b)
  const length = period.end - period.start
  if (length <= SECOND) return period.start
  // A day's builds are put at noon, and not at a midnight that `--since DAY` leaves out.
  return first ?? (length <= DAY + 60 * MINUTE ? period.start + Math.floor(length / 2 / MINUTE) * MINUTE : undefined)
}

/** For want of any evidence: noon on the period's first day, or with no period the present. */
export const guessIn = (period: Period): number =>
  period.end === Infinity ? Math.floor(Date.now() / SECOND) * SECOND : period.start + DAY / 2
