/**
 * Rules for private keys, key stores and JWTs.
 *
 * Of a PEM, OpenSSH, PGP, SSH2, OpenVPN or PuTTY key, only the key material is blanked. Time stamps stay, and so does
 * the log after an opening marker that no key follows. The text after that marker is read line by line:
 *
 * 1. A long run of base64 that looks random is a full line of the key.
 * 2. A shorter run is the key's last line if it looks random, and stands right below a full line in the same column.
 * 3. Any other short run that ends a line may be the last line too, or PGP's checksum. It is blanked only if the
 *    closing marker follows soon after the last full line.
 * 4. Reading stops after too many lines without key material.
 */
import { combinePatterns, findMatchEnd, QUOTE } from '../fragments.js'
import { looksRandom } from '../randomness.js'
import type { Range } from '../ranges.js'
import { tokenRule, type RedactionRule } from '../rule.js'
import { recordRule, recordWithField } from './fields.js'

const LONGEST_KEY = 60_000

// How many lines without key material are passed over in case 4. Empty lines do not count.
/** Before the key begins, for headers such as `Proc-Type`. */
const MAX_HEADER_LINES = 6
/** Inside a key that has a closing marker, since other output can fall between its lines. */
const MAX_LINES_IN_CLOSED_KEY = 40
/** Inside a key that has none. */
const MAX_LINES_IN_UNCLOSED_KEY = 1

/** For case 3: a short last line, a checksum, and the time stamp before the closing marker. */
const MAX_LINES_BEFORE_CLOSING = 3

const r = String.raw
/** A space, also as a URL encodes it. */
const GAP = '(?:[ +]|%20)'
const OPENING_MARKER = new RegExp(
  [
    r`BEGIN${GAP}(?:[A-Z\d]{1,12}${GAP}){0,3}(?:PRIVATE|SECRET)${GAP}KEY(?: BLOCK)? ?-{4,5}`,
    'BEGIN OpenVPN Static key V1-{5}',
    r`Private-Lines: \d+`, // PuTTY
  ].join('|'),
  'y',
)
/** A closing marker, or the opening marker of something else. */
const NEXT_MARKER = /-{4,5} ?(?:END|BEGIN)[ +%]|Private-(?:MAC|Lines):|BEGIN[ +%]/
/** A line break: real, or escaped for JSON, a URL or XML. The end of the text counts as an empty one. */
const LINE_END = combinePatterns([/\r\n?|\n/, /(?:\\{1,4}r)?\\{1,4}n/, /(?:%0D)?%0A/, /&#(?:10|xA);/, /$/], 'g')

/* eslint-disable no-control-regex -- colour codes */
/** Captures base64, which may be escaped for JSON or a URL. Colour codes are matched so that their `31m` is not. */
const COLOUR_OR_BASE64 = /\x1b\[[\d;]{0,20}[mK]|((?:[A-Za-z\d+/]|\\\/|%2[BF]){1,16384}(?:=|%3D|\\u003d){0,2})/g
/** What may follow key material on its line: blanks, the punctuation of source code, and colour codes. */
const ONLY_PUNCTUATION = /^(?:[\s"'`,;+\\|)]|\x1b\[[\d;]*[mK])*$/
/* eslint-enable no-control-regex */

const privateKey: RedactionRule = {
  name: 'private-key',
  triggers: ['BEGIN', 'Private-Lines'],
  find(text, at) {
    const bodyStart = findMatchEnd(OPENING_MARKER, text, at)
    if (bodyStart < 0) return undefined
    const rest = text.slice(bodyStart, bodyStart + LONGEST_KEY)
    const marker = NEXT_MARKER.exec(rest)
    const body = marker ? rest.slice(0, marker.index) : rest
    const isClosed = marker !== null && !marker[0].includes('BEGIN')
    const ranges = findKeyMaterial(body, isClosed)
    if (ranges.length === 0) return undefined
    return ranges.map(([start, end]): Range => [bodyStart + start, bodyStart + end])
  },
}

// prettier-ignore
export const KEY_RULES: RedactionRule[] = [
  privateKey,
  // A key in base64 on one line, without markers. The patterns are the encoded headers of PKCS #1, PKCS #8 and OpenSSH.
  tokenRule('bare-private-key', 'MII b3BlbnNzaC1rZXktdjE', /(?:[A-Za-z\d+/]{3}IBA(?:AKC|AKB|DANBgkq)|AAAAA)[A-Za-z\d+/]{100,16384}={0,2}/),
  // Java's JKS and JCEKS files, in base64
  tokenRule('key-store', '/u3+7QAAAA zs7OzgAAAA', /[A-Za-z\d+/]{100,16384}={0,2}/),
  tokenRule('pkcs12-store', 'MII', /[A-Za-z\d+/]{3}IBAzC[A-Za-z\d+/]{100,16384}={0,2}/),
  // The private fields of a JSON Web Key: `{"kty": "EC", "x": "…", "d": "SECRET"}`
  recordRule('private-jwk', ['kty'], { record: recordWithField('kty'), field: r`(?<![\w-])(?:[dpqk]|d[pq]|qi)${QUOTE}? ?:` }, (secret) => looksRandom(secret, 20)),
  // A header, which is JSON in base64, and then two more parts if the token is signed, or four if it is encrypted
  tokenRule('jwt', 'eyJ eyA ewo', /(?:[A-Za-z\d]|[_-](?!ey[JA]|ewo)){10,4096}={0,2}\.(?:e[wy][\w-]{4,16384}={0,2}\.[\w+/-]{16,2048}|[\w-]{0,1024}\.[\w-]{16,32}\.[\w-]{8,16384}\.[\w-]{16,64})/),
]

/** `body` is the text between the markers. */
function findKeyMaterial(body: string, isClosed: boolean): Range[] {
  const mostLinesInKey = isClosed ? MAX_LINES_IN_CLOSED_KEY : MAX_LINES_IN_UNCLOSED_KEY
  const material: Range[] = []
  // These three describe the last full line and what has followed it.
  let keyColumn = 0
  let linesSinceKey = 0
  let possibleEndings: Range[] = []

  let lineStart = 0
  for (const { index: lineEnd, 0: lineBreak } of body.matchAll(LINE_END)) {
    const runs = findBase64Runs(body, lineStart, lineEnd)
    const fullLines = runs.filter((run) => isFullKeyLine(body.slice(...run)))
    if (fullLines[0]) {
      // Case 1. There are several on one line where the key's line breaks have become spaces.
      for (const run of fullLines) material.push(run)
      keyColumn = fullLines[0][0] - lineStart
      linesSinceKey = 0
      possibleEndings = []
    } else if (lineEnd > lineStart) {
      linesSinceKey++
    }

    const lastRun = runs.at(-1)
    if (lastRun && !fullLines.includes(lastRun) && ONLY_PUNCTUATION.test(body.slice(lastRun[1], lineEnd))) {
      const isBelowFullLine = material.length > 0 && linesSinceKey === 1 && lastRun[0] - lineStart === keyColumn
      const lastFullLine = fullLines.at(-1)
      if (isBelowFullLine && looksRandom(body.slice(...lastRun), 4)) {
        // Case 2.
        material.push(lastRun)
      } else if (lastFullLine) {
        // Case 3 for a key on one line, which can end with both a short run and a checksum.
        const runsAfterKey = runs.filter(([start]) => start > lastFullLine[0])
        possibleEndings.push(...runsAfterKey.slice(-2))
      } else if (lineBreak) {
        // Case 3. Without a line break this is the closing marker's own line, and the run is part of its time stamp.
        possibleEndings.push(lastRun)
      }
    }

    // Case 4.
    if (linesSinceKey > (material.length === 0 ? MAX_HEADER_LINES : mostLinesInKey)) return material
    lineStart = lineEnd + lineBreak.length
  }

  const closesSoon = isClosed && material.length > 0 && linesSinceKey <= MAX_LINES_BEFORE_CLOSING
  if (!closesSoon) return material
  return [...material, ...possibleEndings].sort((a, b) => a[0] - b[0])
}

function findBase64Runs(body: string, lineStart: number, lineEnd: number): Range[] {
  const runs: Range[] = []
  for (const { index, 1: base64 } of body.slice(lineStart, lineEnd).matchAll(COLOUR_OR_BASE64)) {
    if (base64) runs.push([lineStart + index, lineStart + index + base64.length])
  }
  return runs
}

function isFullKeyLine(run: string): boolean {
  // OpenVPN's keys have lines of 32 hexadecimal digits. Hexadecimal of another length is more likely a hash.
  if (/^[\da-f]+$/.test(run)) return run.length === 32
  if (run.length < 40 || !/[A-Z].*[A-Z]/.test(run)) return false
  // `AAAA` encodes zero bytes. OpenSSH's keys have so many that a line of them may not look random.
  return looksRandom(run) || run.includes('AAAA')
}
