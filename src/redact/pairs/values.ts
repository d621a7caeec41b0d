/**
 * Decides whether a value is a secret. The less its name says, and the looser it is paired with that name, the more
 * random the value must look. docs/redaction.md has the table.
 */
import { combinePatterns } from '../fragments.js'
import { isPlaceholder, looksRandom, looksScrambled } from '../randomness.js'
import { unescapeValue } from './escapes.js'
import type { NameKind } from './names.js'
import type { Pairing } from './separators.js'

/** Things that can look random, but are no secret under any name. */
const HARMLESS_VALUE = combinePatterns([
  // A public SSH key
  /^AAAA(?:B3Nza|C3Nza|E2VjZ)/,
  // A test's name: `TestAuth/x509_p256`
  /^[Tt]est(?:_|[A-Z][a-z]{2})[\w/]{0,15}(?:[a-z]{4}|$)/,
  // A pointer, or an Ethereum address
  /^0x(?:[\da-fA-F]{1,16}|[\da-fA-F]{40})$/,
  // An alphabet
  /abcdefghijkl|ABCDEFGHIJKL|0123456789abcdef|1234567890abcdef/,
])

/** More such things. Each has a symbol and most tokens have none, so this slow pattern can mostly be skipped. */
const HARMLESS_WITH_SYMBOL = combinePatterns([
  // A URL, an ARN, a digest, a key of git-annex, or a hash of a Go module
  /^(?:[A-Za-z][\w+.-]{0,20}:\/\/|arn:|urn:|(?:sha|SHA)\d+[:-]|md5:|[A-Z\d]{3,12}-s\d+--|GPGHMAC|h1:)/,
  // A version, unless 20 letters and digits in a row follow it
  /^[~^<>=v]*\d+\.\d+(?![\w.-]*?[A-Za-z\d]{20})/,
  // A date
  /^\d{4}-\d\d-\d\d/,
  // A path: `./x`, `C:\x`, `/home/x`, `src/auth/x`
  /^(?:~|\.{1,2}|[A-Za-z]:)[/\\]|^\/(?:[a-z_.-]+|Users|Library)\/|^[a-z_.-]{3,}\/[a-z_.-]{3,}\//,
  // A file or a host, perhaps with a line number or a port
  /\.(?:json|ya?ml|pem|key|txt|log|xml|[cm]?[jt]sx?|py|go|rs|rb|java|h|sh|p12|pfx|jks|gpg|gz|zip|com|org|io|net)(?::\d+)*$/,
  // A flag in a command to Azure Pipelines: `issecret=true]…`
  /^(?:true|false)[;\]]/,
  // An option: `--no-cache`
  /^--?[A-Z]?[a-z]+(?:[.=-][a-z]|$)/,
  // A variable's name: `AWS_S3_KMS_ID`
  /^[A-Z][A-Z\d]{0,11}(?:_[A-Z\d]{1,12})+$/,
  // The next assignment on a command line: `TOKEN=$OTHER`
  /^[A-Z_]{3,40}=["']?\$/,
  // A member of an object: `cfg.auth.jwt`, `self.db_pwd`
  /^[(&*]*[a-z][a-z\d]*\)?(?:\.[a-z][\w-]{0,11}){2,}$|^(?:self|this)\.\w+$/,
  // A map: `{id=…`
  /^\{[\w.-]+[:=]/,
  // A regular expression: `[a-z]`, `{8,}`, `(?:`
  /\[\^?(?:a-z|A-Z|0-9|\\x)|\{\d+,\d*\}|\(\?(?::|P<)/,
  // A Java object: `com.acme.Credentials@5f3a8c1d`
  /^[\w.$[]+;?@[\da-f]{5,8}$/,
  // A link in Markdown
  /\]\(https?:/,
  // A value that a manual cuts short: `eyJ0eXAi...`
  /^[\w-]{0,15}\.{3}/,
])

export const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i
/** SHA-1 or SHA-256. */
const HASH = /^(?:[\da-f]{40}|[\da-f]{64})$/i
/** Such as `Linux-node-3f2a…` and `v2-deps-…`. */
const CACHE_KEY = /^(?:v\d+|[A-Za-z][a-z]+(?:OS)?)-/

/** A word that says that the value is made up, as in `your-api-key-123` and `sk_xxxxxxxx1234`. */
const PLACEHOLDER_WORD = /your|example|dummy|fake|placeholder|change.?me|replace.?(?:me|with)|xxxx|goes.?here/i

/** Letters and a digit. Besides, either a symbol as in `p@ssw0rd!`, or both cases and a number as in `Summer2024`. */
const HUMAN_PASSWORD = /^(?=.*[A-Za-z]{2})(?=\D*\d)(?:.*[!#$%&*?@^].*|(?=.*[A-Z])(?=.*[a-z])[A-Za-z_-]{4,20}\d{2,6})$/

export function isSecret(printed: string, kind: NameKind, pairing: Pairing): boolean {
  const value = unescapeValue(printed)
  if (kind === 'secret-url') return pairing === 'explicit' && findSecretInUrl(printed) >= 0
  const mayHaveSymbols = kind === 'password' || (kind === 'secret' && pairing === 'explicit')
  if (mayHaveSymbols && looksScrambled(value)) return true
  const looksSecret = pairing === 'explicit' ? isSecretIfExplicit(value, kind) : isSecretIfLoose(value, kind)
  return looksSecret && !isPlaceholder(value) && !isHarmless(value) && !isMadeUp(value)
}

function isHarmless(value: string): boolean {
  return HARMLESS_VALUE.test(value) || (/[\W_]/.test(value) && HARMLESS_WITH_SYMBOL.test(value))
}

/** Returns where the first random part of a URL's path or query starts, or -1. */
export function findSecretInUrl(url: string): number {
  const hostEnd = /^https?:[\\/]{2,6}[^/]+/.exec(url)?.[0].length
  if (hostEnd === undefined) return -1
  for (const { index, 0: part } of url.slice(hostEnd).matchAll(/[\w-]{12,}/g)) {
    if (hasRandomPart(part, 12) && !isMadeUp(part)) return hostEnd + index
  }
  return -1
}

/** `example-bot:x7Kq2…` is not, since it has a real secret besides. */
function isMadeUp(value: string): boolean {
  return PLACEHOLDER_WORD.test(value) && !hasRandomPart(value.replace(/x{4,}/gi, ' '), 12)
}

function isSecretIfExplicit(value: string, kind: Exclude<NameKind, 'secret-url'>): boolean {
  switch (kind) {
    case 'password':
      return looksRandom(value) || isHumanPassword(value) || isShortRandomPassword(value)
    case 'secret':
      return looksRandom(value) || hasRandomPart(value, 16)
    case 'mention':
      return hasRandomPart(value, 12)
    case 'hint':
      return hasRandomPart(value, 16) && !UUID.test(value) && !HASH.test(value)
    case 'key-variable':
      return hasRandomPart(value, 12) && !HASH.test(value) && !CACHE_KEY.test(value)
    case 'key-field':
      return isClearlyRandom(value)
  }
}

function isSecretIfLoose(value: string, kind: Exclude<NameKind, 'secret-url'>): boolean {
  switch (kind) {
    case 'password':
      return hasRandomPart(value, 10) || isHumanPassword(value)
    case 'secret':
      return looksRandom(value) && hasRandomPart(value, 16)
    case 'mention':
    case 'hint':
    case 'key-variable':
      return isClearlyRandom(value)
    case 'key-field':
      return false
  }
}

function isHumanPassword(value: string): boolean {
  return value.length >= 8 && value.length <= 64 && HUMAN_PASSWORD.test(value)
}

/** A value without digits or symbols could well be a word, so it needs a far larger share of unusual pairs. */
function isShortRandomPassword(value: string): boolean {
  const couldBeWords = /^[A-Za-z_.-]+$/.test(value)
  return looksRandom(value, 8, couldBeWords ? 0.65 : 0.25)
}

/** The strictest test, for a name that says little. */
function isClearlyRandom(value: string): boolean {
  return hasRandomPart(value, 20) && hasBothCases(value) && looksRandom(value, 20, 0.5) && !CACHE_KEY.test(value)
}

/** Whether this many characters in a row look random. Words and short ids, as in `default-token-x7k2p`, do not. */
function hasRandomPart(value: string, minLength: number): boolean {
  if (value.length < minLength) return false
  if (UUID.test(value)) return looksRandom(value)
  // The `+` and `/` of base64 would split it into short parts. It has far more unusual pairs than any string of words.
  if (looksRandom(value, minLength, 0.55) && hasBothCases(value)) return true
  return value.split(/[^A-Za-z\d]+/).some((part) => looksRandom(part, minLength))
}

export function hasBothCases(value: string): boolean {
  return /[a-z]/.test(value) && /[A-Z]/.test(value)
}
