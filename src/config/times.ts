/** Parses the times that people type, such as `2026-04-03`, `Fri, 3 April 2026 at 5pm +01:00` or `3 days ago`. */
import { DAY, HOUR, MINUTE, SECOND } from '../base/time.js'

const UNIT_LENGTHS = new Map([
  ['second', SECOND],
  ['minute', MINUTE],
  ['hour', HOUR],
  ['day', DAY],
  ['week', 7 * DAY],
  ['month', 30 * DAY],
  ['year', 365 * DAY],
  // There is no `m`, as that could be a minute or a month.
  ['h', HOUR],
  ['d', DAY],
  ['w', 7 * DAY],
  ['y', 365 * DAY],
])
const MONTHS = 'january february march april may june july august september october november december'.split(' ')
const START_OF_YEAR_10000 = Date.UTC(10_000, 0)

// All these patterns see the text in lower case, with single spaces.

/** `3 days ago`, `1.5 hours ago`, `a week ago`, `7d`. */
const TIME_AGO = /^(\d+(?:\.\d+)?|an?) ?([a-z]+?)s?(?: ago)?$/
const MONTH = /^\d{4}-\d\d$/
const UNIX_SECONDS = /^\d{9,10}$/
/** `03/04/2026` is in April in Europe, and in March in the US. */
const AMBIGUOUS_DATE = /^\d\d?[-/.]\d\d?[-/.]\d{2,4}\b/

const WEEKDAY = '(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?'
const DATE_FORMS = [
  // 2026-04-03, 2026/apr/3
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?|[a-z]{3,9})[-/.](?<day>\d\d?)`,
  // 20260403
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)`,
  // fri, 3rd april 2026
  String.raw`${WEEKDAY}(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{4})`,
  // friday, apr. 3, 2026
  String.raw`${WEEKDAY}(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})`,
]

const BEFORE_CLOCK = '(?:t|,? |_| at )'
const SECONDS = String.raw`:?(?<second>\d\d)(?:[.,](?<fraction>\d+))?`
/** `17`, `5pm`, `17:30`, `173059`, `17:30:59.123`. */
const CLOCK = String.raw`(?<hour>\d\d?)(?::?(?<minute>\d\d)(?:${SECONDS})?)? ?(?<amOrPm>[ap]m)?`

/** `+1`, `+0100`, `-03:30`. */
const ZONE_OFFSET = String.raw`(?<sign>[+-])(?<zoneHours>\d\d?)(?::?(?<zoneMinutes>\d\d))?`
const ZONE = ` ?(?:z|utc|gmt)?(?:${ZONE_OFFSET})?`

const ABSOLUTE_FORMS = DATE_FORMS.map((date) => new RegExp(`^${date}(?:${BEFORE_CLOCK}${CLOCK})?${ZONE}$`))

/**
 * Accepts only spellings that have one meaning, and throws a SyntaxError for others. A time without a zone is in UTC.
 */
export function parseTime(input: string, now = Date.now()): Date {
  const text = input.trim().toLowerCase().replace(/\s+/g, ' ')
  const time = parseRelativeTime(text, now) ?? parseAbsoluteTime(text)
  if (time !== undefined && time >= 0 && time < START_OF_YEAR_10000) return new Date(time)

  const problem = AMBIGUOUS_DATE.test(text) ? 'could have the day or the month first' : 'is not a time'
  throw new SyntaxError(`"${input}" ${problem}. Write it as 2026-04-03, 2026-04-03T12:00:00Z or "3 days ago".`)
}

/** Returns a month as `2026-04`, and any other time as its day in UTC, `2026-04-03`. */
export function parseDayOrMonth(input: string): string {
  const form = MONTH.test(input.trim()) ? 'YYYY-MM' : 'YYYY-MM-DD'
  return parseTime(input).toISOString().slice(0, form.length)
}

function parseRelativeTime(text: string, now: number): number | undefined {
  const startOfToday = now - (now % DAY)
  if (text === 'now') return now
  if (text === 'today') return startOfToday
  if (text === 'yesterday') return startOfToday - DAY

  const [, amountText = '', unit = ''] = TIME_AGO.exec(text) ?? []
  const unitLength = UNIT_LENGTHS.get(unit)
  if (unitLength === undefined) return undefined
  const amount = amountText === 'a' || amountText === 'an' ? 1 : Number(amountText)
  return Math.max(0, now - Math.round(amount * unitLength))
}

function parseAbsoluteTime(text: string): number | undefined {
  if (UNIX_SECONDS.test(text)) return Number(text) * SECOND
  const date = MONTH.test(text) ? `${text}-01` : text
  const parts = ABSOLUTE_FORMS.map((form) => form.exec(date)?.groups).find(Boolean)
  if (!parts) return undefined

  const readNumber = (name: string): number => Number(parts[name] ?? 0)
  const year = readNumber('year')
  const monthIndex = parseMonthIndex(parts.month ?? '')
  const hour = to24Hour(readNumber('hour'), parts.amOrPm)
  const minute = readNumber('minute')
  const second = readNumber('second')
  const zoneHours = readNumber('zoneHours')
  if (year < 1970 || minute > 59 || second > 59 || zoneHours > 23) return undefined

  const clockTime = new Date(Date.UTC(year, monthIndex, readNumber('day'), hour, minute, second))
  // Date.UTC quietly turns the 30th of February into March, and the hour 25 into the next day.
  if (clockTime.getUTCMonth() !== monthIndex || clockTime.getUTCHours() !== hour) return undefined

  const milliseconds = Number((parts.fraction ?? '').padEnd(3, '0').slice(0, 3))
  const zoneSign = parts.sign === '-' ? -1 : 1
  const zoneOffset = zoneSign * (zoneHours * HOUR + readNumber('zoneMinutes') * MINUTE)
  return clockTime.getTime() + milliseconds - zoneOffset
}

/** Takes a month's number or the start of its name. January is 0, and an unknown name is -1. */
function parseMonthIndex(text: string): number {
  if (/^\d/.test(text)) return Number(text) - 1
  return MONTHS.findIndex((name) => name.startsWith(text))
}

function to24Hour(hour: number, amOrPm: string | undefined): number {
  if (!amOrPm) return hour
  return (hour % 12) + (amOrPm === 'pm' ? 12 : 0)
}
