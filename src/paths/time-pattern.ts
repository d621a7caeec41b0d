import { literally, oneOf, type Fragment } from './pattern.js'
import { strftime } from './strftime.js'
import type { Slot } from './template.js'

/** A time in which no two parts look alike, so that what it is shown as tells which parts a format has. */
const PROBE = { time: new Date('2033-11-24T17:48:59Z'), local: false }
const MONTHS = Array.from({ length: 12 }, (_, at) => String(at + 1))

const numeric = (name: string, pattern: string, offset = 0): Fragment => ({
  pattern,
  read: (text) => ({ [name]: String(Number(text) + offset) }),
})
const monthName = (directive: string): Fragment =>
  oneOf('month', MONTHS, (month) =>
    strftime(directive, { time: new Date(Date.UTC(2000, Number(month) - 1)), local: false }),
  )
const ZONE: Fragment = {
  pattern: '[+-]\\d\\d(?::|%3a)?\\d\\d',
  read: (text) => ({ zone: `${text.slice(0, 3)}:${text.slice(-2)}` }),
}

const DIRECTIVES: Record<string, Fragment> = {
  Y: numeric('year', '\\d{4}'),
  y: numeric('year', '\\d\\d?', 2000),
  m: numeric('month', '1[0-2]|[0 ]?[1-9]'),
  b: monthName('%b'),
  B: monthName('%B'),
  d: numeric('day', '3[01]|[12]\\d|[0 ]?[1-9]'),
  j: numeric('dayOfYear', ' *\\d{1,3}'),
  H: numeric('hour', '2[0-3]|[01 ]?\\d'),
  M: numeric('minute', '[0-5 ]?\\d'),
  S: numeric('second', '[0-5 ]?\\d'),
  s: numeric('epoch', '\\d{9,11}'),
  z: ZONE,
  ':z': ZONE,
  Z: { pattern: '[A-Za-z]*(?:[+-][\\d:]+)?' },
}
const BY_LOOKS = new Map(Object.entries(DIRECTIVES).map(([letter, found]) => [strftime(`%${letter}`, PROBE), found]))

/** Reads a time back. Its values are named `year` to `second`, `dayOfYear`, `epoch` and `zone`, after `prefix`. */
export function timeFragments(slot: Slot, prefix: string): Fragment[] {
  const { name, steps, spec } = slot
  const fragments =
    steps.length > 0
      ? byLooks(slot.render({ [name]: PROBE }))
      : spec === ''
        ? [...ofFormat('%F %T'), { pattern: '(?:\\.\\d{6})?' }, ZONE]
        : ofFormat(spec)
  return fragments.map(({ pattern, read }) => ({
    pattern,
    read: read && ((text) => Object.fromEntries(Object.entries(read(text)).map(([key, is]) => [prefix + key, is]))),
  }))
}

function ofFormat(spec: string): Fragment[] {
  return Array.from(spec.matchAll(/%[-_]?(:z|.)|[^%]+/gs)).flatMap(([token, letter]) => {
    if (letter === undefined) return { pattern: literally(token) }
    // The year of an ISO week is not always that of the day.
    if (letter.toLowerCase() === 'g') return { pattern: '\\d+' }
    return DIRECTIVES[letter] ?? byLooks(strftime(token, PROBE))
  })
}

function byLooks(shown: string): Fragment[] {
  return Array.from(shown.matchAll(/( ?\d+)|([A-Za-z]+)|./gs), ([token, digits, letters]) => {
    const known = BY_LOOKS.get(token.trim())
    if (known) return { ...known, pattern: `${token.startsWith(' ') ? ' ' : ''}(?:${known.pattern})` }
    return { pattern: digits ? ' *\\d+' : letters ? '[A-Za-z]+' : literally(token) }
  })
}
