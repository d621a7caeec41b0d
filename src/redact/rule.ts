// What a rule is, and the two usual ways to make one. Others are in rules/arguments.ts and rules/fields.ts.
import { combinePatterns, either } from './fragments.js'
import { isPlaceholder, JUDGED_LENGTH, looksRandom } from './randomness.js'
import type { Range } from './ranges.js'

export interface RedactionRule {
  /** Users see it in findings. */
  name: string
  /** Words of three characters or more, at which `find` is tried. With none, `find` must search from `at` on. */
  triggers: string[]
  /** Whether each range that `find` returns is a secret of its own. Otherwise they are the parts of one secret. */
  findsSeveral?: boolean
  /**
   * Is called where a trigger seems to start, and must check that it really does. It can rely on seeing 16 KiB of text
   * before that position and 64 KiB after it. It returns one of these:
   *
   * - the ranges to blank, in order
   * - a position, if it has read a value and found it harmless. Its triggers before that position are then skipped.
   * - undefined, if there is nothing here
   */
  find: (text: string, at: number) => Range[] | number | undefined
}

/** Decides whether a match really is a secret. `groups` are the named groups of the rule's pattern. */
export type SecretCheck = (secret: string, groups: Partial<Record<string, string>>) => boolean

export const isRandom: SecretCheck = (secret) => looksRandom(secret)

/** One or two characters, or words that manuals and tools put in a password's place, such as `my-secret-pw`. */
const DUMMY_PASSWORD = combinePatterns(
  [
    /^(?:..?|foo|bar|baz|abc|xyz|1234?|x-oauth-basic|true|false|null|change[_-]?(?:me|it))$/,
    /^(?:(?:my|your|some|example|dummy|fake|test|proxy)[_-]?)?(?:[_-]?(?:pass(?:w|wd|word)?|pwd?|secret|token)){1,2}$/,
  ],
  'i',
)

/** Rejects a dummy, and a password that the `user` group gives away, as in `postgres:postgres`. */
export const isRealPassword: SecretCheck = (secret, { user }) => !user?.endsWith(secret) && !DUMMY_PASSWORD.test(secret)

/** Escapes that end in a letter or a digit, but are no part of the word that follows them. */
const ESCAPE_SEQUENCE = [
  String.raw`\\[nrtbf0]`, // `\n`
  '%(?:25)?[0-9A-Fa-f]{2}', // `%3D`, `%253D`
  String.raw`\\x[0-9A-Fa-f]{2}`, // `\x3d`
  String.raw`\\u[0-9A-Fa-f]{4}`, // `\u003d`
  String.raw`[\[(][0-9;?]{0,24}[mKJGHB]`, // a colour code
].join('|')
const WORD_START = `(?:(?<![A-Za-z0-9])|(?<=${ESCAPE_SEQUENCE}))`

/**
 * A rule for a credential that has a prefix of its own, such as `ghp_`. Case matters, and the prefix is blanked too.
 *
 * @param prefixes Separated by spaces.
 * @param body What follows the prefix.
 * @param strictness For a prefix that ordinary names have too, such as `sk-`. The body must then look random.
 */
export function tokenRule(
  name: string,
  prefixes: string,
  body: RegExp,
  strictness?: 'must-look-random',
): RedactionRule {
  const triggers = prefixes.split(' ')
  const mustLookRandom = strictness === 'must-look-random'
  // A prefix such as `ghp_` is not part of a word by chance, so it counts even with a letter right before it.
  const isDistinctive = !mustLookRandom && triggers.every((prefix) => prefix.length > 3 && /[_-]/.test(prefix))
  const boundary = isDistinctive ? '' : WORD_START
  const anyPrefix = eitherLiteral(triggers)
  return createPatternRule({
    name,
    triggers,
    source: `(?=${anyPrefix})${boundary}(?<secret>${anyPrefix}(?<body>${body.source}))`,
    flags: 'dy',
    check: (_, { body = '' }) => (mustLookRandom ? looksRandom(body) : !isPlaceholder(body)),
  })
}

/**
 * A rule for a secret that is recognised by a keyword before it or in it. Case does not matter.
 *
 * @param keywords Separated by spaces.
 * @param rest What follows the keyword. Its group `secret` is blanked. If the secret starts earlier, a look-behind
 *   captures that start as the group `head`: in `(?<=(?<head>\d{8}).{3})`, `.{3}` steps back over a keyword of three
 *   characters. All from `head` to the end of `secret` is then blanked, or only `head` if there is no `secret`.
 */
export function contextRule(
  name: string,
  keywords: string,
  rest: RegExp,
  check: SecretCheck = () => true,
): RedactionRule {
  const triggers = keywords.split(' ')
  return createPatternRule({
    name,
    triggers,
    source: `${eitherLiteral(triggers)}(?:${rest.source})`,
    flags: 'diy',
    check: (secret, groups) => !isPlaceholder(secret) && check(secret, groups),
  })
}

interface PatternRuleOptions {
  name: string
  triggers: string[]
  source: string
  flags: string
  check: SecretCheck
}

function createPatternRule({ name, triggers, source, flags, check }: PatternRuleOptions): RedactionRule {
  // Compiled on first use, since most rules are never tried in a run.
  let pattern: RegExp | undefined
  return {
    name,
    triggers,
    find(text, at) {
      pattern ??= new RegExp(source, flags)
      pattern.lastIndex = at
      const match = pattern.exec(text)
      const groupRanges = match?.indices?.groups
      if (!groupRanges) return undefined
      const { head, secret } = groupRanges
      const start = (head ?? secret)?.[0] ?? at
      const end = (secret ?? head)?.[1] ?? at
      if (check(text.slice(start, end), match.groups ?? {})) return [[start, end]]
      // Skips the triggers inside a long harmless value, except near its end, where a secret may follow directly.
      return end - 2 * JUDGED_LENGTH
    },
  }
}

export const escapeRegex = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')

/** The source of a group that matches any of these words, character for character. */
export function eitherLiteral(words: string[]): string {
  return either(...words.map(escapeRegex))
}
