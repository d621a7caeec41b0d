/**
 * Reads the name around a keyword, and finds where its values are. It looks in these places, and stops at the first
 * that has a secret:
 *
 * 1. After the name, behind each of the separators in turn:   `token=…`
 * 2. Before the name, in the same record:                     `{"value": "…", "name": "API_TOKEN"}`
 * 3. Below the name, if that is the heading of a column. This is not tried if there is a value as in case 2.
 */
import { either, findMatchEnd, NEXT_LINE, QUOTE, SPACE } from '../fragments.js'
import type { Range } from '../ranges.js'
import { findCellsBelow } from './columns.js'
import { KEYWORDS, SOURCE_FILE_EXTENSIONS } from './names.js'
import { NAME_FIELD, NO_SEPARATOR, SEPARATORS, VALUE_FIELD_START } from './separators.js'
import { readValuesAt, type ValueCheck } from './value-reader.js'

const r = String.raw

export interface PairName {
  text: string
  start: number
  end: number
}

const SEPARATOR_PATTERNS = SEPARATORS.map(({ source, pairing }) => ({ pattern: new RegExp(source, 'iy'), pairing }))
const NO_SEPARATOR_PATTERN = new RegExp(NO_SEPARATOR, 'y')

const QUOTED_VALUE = r`${SPACE}${QUOTE}[^\s"']{8,512}${QUOTE}`
/** A line that starts with `- ` begins another record of a YAML list. */
const TO_NEXT_FIELD = `,?${SPACE}(?:${NEXT_LINE}(?<!- ))?${QUOTE}?`
const VALUE_TO_NAME = `${QUOTED_VALUE}${TO_NEXT_FIELD}${NAME_FIELD}`
/** Case 2. It looks back from the end of the name, and captures all from the value to there. */
const VALUE_BEFORE_NAME = `(?=${QUOTE})(?<=${VALUE_FIELD_START}(?<fromValue>${VALUE_TO_NAME}))`
const VALUE_BEFORE_NAME_PATTERN = new RegExp(VALUE_BEFORE_NAME, 'iy')

const KEYWORD = either(...KEYWORDS)
/** `passed`, `passes` and `author` are the commonest words that start with a keyword. */
const NOT_COMMON_WORD = '(?!passe[ds]|author(?!iz))'
/** A dot belongs to a name, unless it starts a row of dots. */
const NAME_DOT = r`\.(?!\.\.)`
/** The name ends here, and it is not a folder, the user of an address, a source file or the end of a sentence. */
const NAME_END = r`(?![\w/@-]|${NAME_DOT})(?<!\.(?:${SOURCE_FILE_EXTENSIONS})?)`
const REST_OF_NAME = r`(?:[\w-]|${NAME_DOT}){0,60}${NAME_END}`
/** In `secret=token=…`, the value belongs to the second name. */
const SECOND_NAME = either(...['=', ':'].map((sign) => r`${sign}[\w.-]{0,30}?${KEYWORD}[_-]?${sign}[^=\s]`))
const KEYWORD_TO_NAME_END = new RegExp(`${NOT_COMMON_WORD}${KEYWORD}${REST_OF_NAME}(?!${SECOND_NAME})`, 'iy')

/** Looks back from the end of a name, and captures it. `key` takes the word before it along, as in `API key`. */
const NAME_BEHIND = /(?<=((?:[A-Za-z]{2,14} (?=[Kk](?:ey|EY)s?\b))?[\w.-]{1,80}))/y
/** The letters and digits that end `\n`, `\u0022`, `%20` or a colour code. They look like the start of a name. */
const REST_OF_ESCAPE = /(?<=\\)[nrt]|(?<=\\)(?:u00|x)[\dA-Fa-f]{2}|(?<=%)\w\w|(?<=[[;])\d{1,3}m/y

/** Reads the name that holds the keyword at this position. Returns undefined if that name cannot have a value. */
export function readName(text: string, keywordStart: number): PairName | undefined {
  const end = findMatchEnd(KEYWORD_TO_NAME_END, text, keywordStart)
  if (end < 0 || findMatchEnd(NO_SEPARATOR_PATTERN, text, end) >= 0) return undefined
  NAME_BEHIND.lastIndex = end
  const word = NAME_BEHIND.exec(text)?.[1] ?? ''
  const wordStart = end - word.length
  const escapeEnd = findMatchEnd(REST_OF_ESCAPE, text, wordStart)
  const start = Math.min(keywordStart, escapeEnd < 0 ? wordStart : escapeEnd)
  return { text: text.slice(start, end), start, end }
}

/** The values of the name that pass the check. */
export function readValues(text: string, name: PairName, check: ValueCheck): Range[] {
  const after = readValuesAfter(text, name, check)
  if (after.length > 0) return after
  return readValuesBefore(text, name, check) ?? readValuesBelow(text, name, check)
}

/** Case 1. */
function readValuesAfter(text: string, name: PairName, check: ValueCheck): Range[] {
  let lastTried = -1
  for (const { pattern, pairing } of SEPARATOR_PATTERNS) {
    const start = findMatchEnd(pattern, text, name.end)
    if (start < 0 || start === lastTried) continue
    lastTried = start
    const values = readValuesAt(text, start, pairing, check)
    if (values.length > 0) return values
  }
  return []
}

/** Case 2. Returns undefined if no value stands before the name. */
function readValuesBefore(text: string, name: PairName, check: ValueCheck): Range[] | undefined {
  VALUE_BEFORE_NAME_PATTERN.lastIndex = name.end
  const fromValue = VALUE_BEFORE_NAME_PATTERN.exec(text)?.groups?.fromValue
  if (!fromValue) return undefined
  return readValuesAt(text, name.end - fromValue.length, 'explicit', check)
}

/** Case 3. The column ends at the first cell that fails the check. */
function readValuesBelow(text: string, name: PairName, check: ValueCheck): Range[] {
  const cells: Range[] = []
  for (const cellStart of findCellsBelow(text, name.start, name.end)) {
    const [cell] = readValuesAt(text, cellStart, 'loose', check)
    if (!cell) break
    cells.push(cell)
  }
  return cells
}
