import { DAY, MINUTE } from '../base/time.js'

/** A time, and the zone to show it in. */
export interface Moment {
  time: Date
  local: boolean
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')
const SHORTHANDS: Record<string, string> = {
  c: '%a %b %e %T %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  h: '%b',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%D',
  X: '%T',
}

/**
 * Python's `strftime` in the C locale, so that paths are the ones that tinuous made.
 * The JavaScript libraries follow Ruby, which differs in `%c`, `%X`, `%Z`, `%f`, `%G` and `%V`.
 */
export function strftime(format: string, moment: Moment): string {
  const { texts, numbers } = directives(moment)
  return format.replace(/%([-_]?)(:z|.?)/gs, (directive, flag: string, letter: string) => {
    const shorthand = SHORTHANDS[letter]
    if (shorthand) return strftime(shorthand, moment)
    const number = numbers[letter]
    if (number) return String(number[0]).padStart(flag === '-' ? 0 : number[1], flag ? ' ' : (number[2] ?? '0'))
    const text = texts[letter]
    if (text === undefined) throw new SyntaxError(`unknown time format "${directive}"`)
    return text()
  })
}

function directives({ time, local }: Moment): {
  texts: Record<string, () => string>
  numbers: Record<string, [value: number, width: number, fill?: string]>
} {
  const offset = local ? -time.getTimezoneOffset() : 0
  const clock = new Date(time.getTime() + offset * MINUTE)
  const [year, month, weekday, hour] = [
    clock.getUTCFullYear(),
    clock.getUTCMonth(),
    clock.getUTCDay(),
    clock.getUTCHours(),
  ]
  const dayOfYear = (date: Date): number => Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / DAY)
  const sinceMonday = (weekday + 6) % 7
  // An ISO week belongs to the year that holds its Thursday.
  const thursday = new Date(clock.getTime() + (3 - sinceMonday) * DAY)
  const zone = (colon: string): string =>
    (offset < 0 ? '-' : '+') + new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16).replace(':', colon)
  return {
    texts: {
      '%': () => '%',
      ':z': () => zone(':'),
      a: () => WEEKDAYS[weekday]?.slice(0, 3) ?? '',
      A: () => WEEKDAYS[weekday] ?? '',
      b: () => MONTHS[month]?.slice(0, 3) ?? '',
      B: () => MONTHS[month] ?? '',
      p: () => (hour < 12 ? 'AM' : 'PM'),
      P: () => (hour < 12 ? 'am' : 'pm'),
      z: () => zone(''),
      Z: () => (local ? (time.toLocaleTimeString('en', { timeZoneName: 'short' }).split(' ').at(-1) ?? '') : 'UTC'),
    },
    numbers: {
      C: [Math.floor(year / 100), 2],
      d: [clock.getUTCDate(), 2],
      e: [clock.getUTCDate(), 2, ' '],
      f: [clock.getUTCMilliseconds() * 1000, 6],
      g: [thursday.getUTCFullYear() % 100, 2],
      G: [thursday.getUTCFullYear(), 4],
      H: [hour, 2],
      I: [hour % 12 || 12, 2],
      j: [dayOfYear(clock) + 1, 3],
      k: [hour, 2, ' '],
      l: [hour % 12 || 12, 2, ' '],
      m: [month + 1, 2],
      M: [clock.getUTCMinutes(), 2],
      s: [Math.floor(time.getTime() / 1000), 1],
      S: [clock.getUTCSeconds(), 2],
      u: [sinceMonday + 1, 1],
      U: [Math.floor((dayOfYear(clock) + 7 - weekday) / 7), 2],
      V: [Math.floor(dayOfYear(thursday) / 7) + 1, 2],
      w: [weekday, 1],
      W: [Math.floor((dayOfYear(clock) + 7 - sinceMonday) / 7), 2],
      y: [year % 100, 2],
      Y: [year, 4],
    },
  }
}
