import { DAY, HOUR, MINUTE, SECOND } from '../base/time.js'

const UNITS = { second: SECOND, minute: MINUTE, hour: HOUR, day: DAY, week: 7 * DAY, month: 30 * DAY, year: 365 * DAY }
const MONTHS = 'january february march april may june july august september october november december'.split(' ')

const CLOCK = String.raw`(?:(?:t|,? |_| at )(?<hour>\d\d?)(?::?(?<minute>\d\d)(?::?(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)? ?(?<half>[ap]m)?)?`
const ZONE = String.raw` ?(?:z|utc|gmt)?(?:(?<=\d[:t]?\d\d.*)(?<sign>[+-])(?<zoneHours>\d\d?)(?::?(?<zoneMinutes>\d\d))?)?`
const WEEKDAY = '(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?'
const FORMS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?|[a-z]{3,9})[-/.](?<day>\d\d?)`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)`,
  String.raw`${WEEKDAY}(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{4})`,
  String.raw`${WEEKDAY}(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})`,
].map((date) => new RegExp(`^${date}${CLOCK}${ZONE}$`))

/** Reads a time in any spelling that has one meaning. No zone means UTC. Throws a SyntaxError for the rest. */
export function parseTime(given: string, now = Date.now()): Date {
  const text = given.trim().toLowerCase().replace(/\s+/g, ' ')
  const time = relativeTime(text, now) ?? absoluteTime(text)
  if (time !== undefined && time >= 0 && time < Date.UTC(10_000, 0)) return new Date(time)
  const problem = /^\d\d?[-/.]\d\d?[-/.]\d{2,4}\b/.test(text)
    ? 'could have the day or the month first'
    : 'is not a time'
  throw new SyntaxError(`"${given}" ${problem}. Write it as 2026-04-03, 2026-04-03T12:00:00Z or "3 days ago".`)
}

function relativeTime(text: string, now: number): number | undefined {
  if (text === 'now') return now
  if (text === 'today' || text === 'yesterday') return now - (now % DAY) - (text === 'today' ? 0 : DAY)
  const [, amount = '', unit] = /^(\d+(?:\.\d+)?|an?) ?([a-z]+?)s? ago$/.exec(text) ?? []
  const length = Object.entries(UNITS).find(([name]) => name === unit)?.[1]
  return length && Math.max(0, now - Math.round((amount.startsWith('a') ? 1 : Number(amount)) * length))
}

function absoluteTime(text: string): number | undefined {
  if (/^\d{9,10}$/.test(text)) return Number(text) * SECOND
  const parts = FORMS.map((form) => form.exec(text)?.groups).find(Boolean)
  if (!parts) return undefined
  const number = (name: string): number => Number(parts[name] ?? 0)
  const month = (number('month') || MONTHS.findIndex((name) => name.startsWith(parts.month ?? '')) + 1) - 1
  const hour = parts.half ? (number('hour') % 12) + (parts.half === 'pm' ? 12 : 0) : number('hour')
  const time = new Date(Date.UTC(number('year'), month, number('day'), hour, number('minute'), number('second')))
  // Date.UTC would quietly turn the 30th of February into March.
  const exact =
    time.getUTCMonth() === month && time.getUTCHours() === hour && number('minute') < 60 && number('second') < 60
  if (!exact || number('zoneHours') > 23 || number('year') < 1970) return undefined
  const offset = (number('zoneHours') * HOUR + number('zoneMinutes') * MINUTE) * (parts.sign === '-' ? -1 : 1)
  return time.getTime() + Number((parts.fraction ?? '').padEnd(3, '0').slice(0, 3)) - offset
}
