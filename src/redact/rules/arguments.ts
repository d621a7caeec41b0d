/**
 * Makes rules for a secret among the arguments of a command.
 *
 * Logs show a command in many ways: as typed, over continued lines, or as a list in an error message. So its arguments
 * are first rewritten in one plain form, and a rule's pattern has to know only that form:
 *
 *     in the log   ['docker', 'login', '-u', 'bot', '-p', 'two words']
 *     plain        " -u bot -p two\0words"
 *
 * In the plain form, each argument has one space before it and no quotes around it. A space inside it becomes a NUL.
 */
import { either, findMatchEnd, NEXT_LINE } from '../fragments.js'
import { cutValue } from '../pairs/value-end.js'
import { isPlaceholder, JUDGED_LENGTH, looksScrambled } from '../randomness.js'
import { createSourceMapper, type Range } from '../ranges.js'
import { eitherLiteral, type RedactionRule, type SecretCheck } from '../rule.js'

const r = String.raw
const MAX_ARGUMENTS = 60

const OPTIONAL_QUOTE = r`(?:\\?["'])?`
const DELIMITER = either(
  r` {1,8}\\${NEXT_LINE}`, // a continued line
  `,${NEXT_LINE}`, // a list with one item on each line
  r`,?[ \t]{1,8}`, // blanks, in a shell or a list
  r`,(?=\\?["'])`, // a list without blanks
)
/** What stands between two arguments, with the closing quote of one and the opening quote of the other. */
const GAP = new RegExp(`${OPTIONAL_QUOTE}${DELIMITER}${OPTIONAL_QUOTE}`, 'y')

const UNQUOTED_PART = either(
  r`[^\0- "'\\;,\]]`, // an ordinary character
  r`[;,\]](?=[!-~])(?!["'])`, // punctuation, unless it ends the argument
  r`\\(?![nr"'\s])`, // a backslash, unless it escapes a line break, a quote or a blank
  r`(?<=[=:]|-\w)(?:"[^"\n\r]{0,512}"|'[^'\n\r]{0,512}')`, // a quoted part, as in `--password="…"` and `-p'…'`
)
const ARGUMENT = new RegExp(
  either(
    r`(?<=")(?:[^"\\\n\r]|\\(?!")){0,2048}(?=\\?")`, // in double quotes
    r`(?<=')[^'\n\r]{0,2048}(?=')`, // in single quotes
    `(?![|&])${UNQUOTED_PART}{1,2048}`, // unquoted; a pipe or `&&` ends the command
  ),
  'y',
)
const BLANK_AFTER_ARGUMENT = /["']?,?(?![!-~])/y

const SECRET_FORMS = either(
  '(?<=")[^ ]{3,2048}(?="(?: |$))', // in double quotes
  "(?<=')[^ ]{3,2048}(?='(?: |$))", // in single quotes
  `[^"' -][^ ]{2,2048}`, // unquoted
  r`(?!-[\w.-]{0,80}(?:[ =]|$))[^ ]{12,2048}`, // a long one may start with a quote or a dash, unless it is an option
)
/** In the plain form: the rest of an argument, without its quotes. */
const SECRET = `["']?(?<secret>${SECRET_FORMS})`

/**
 * Case does not matter in any of the patterns.
 *
 * @param keywords How the command's name may start, separated by spaces. A subcommand such as `login` will also do.
 * @param restOfName What follows the keyword in the name. Its look-arounds can ask for words around the name.
 * @param beforeSecret What stands right before the secret in the plain form, such as ` -p `. `^` is the first argument.
 */
export function commandRule(
  name: string,
  keywords: string,
  restOfName: RegExp,
  beforeSecret: RegExp,
  check: SecretCheck,
): RedactionRule {
  const triggers = keywords.split(' ')
  const command = new RegExp(r`${eitherLiteral(triggers)}(?:${restOfName.source})(?:\.exe)?(?=[ \t"'\\]|, )`, 'iy')
  const secretPattern = new RegExp(`(?:${beforeSecret.source})${SECRET}`, 'dgi')
  return {
    name,
    triggers,
    findsSeveral: true,
    find(text, at) {
      const commandEnd = findMatchEnd(command, text, at)
      if (commandEnd < 0) return undefined
      const argumentRanges = readArguments(text, commandEnd, command, commandEnd - at)
      const plain = argumentRanges.map((range) => ` ${text.slice(...range).replaceAll(' ', '\0')}`).join('')
      const secrets = findSecrets(plain, secretPattern, check)
      if (secrets.length === 0) return undefined
      // The space before each argument in the plain form stands for the character before it in the text.
      const mapToText = createSourceMapper(argumentRanges.map(([start, end]) => [start - 1, end]))
      return secrets.flatMap(mapToText)
    },
  }
}

/** Stops early where the command is named again, since the rule is tried there too and will read the rest. */
function readArguments(text: string, commandEnd: number, command: RegExp, commandLength: number): Range[] {
  const ranges: Range[] = []
  let end = commandEnd
  while (ranges.length < MAX_ARGUMENTS) {
    const start = findMatchEnd(GAP, text, end)
    if (start < 0) break
    end = findArgumentEnd(text, start)
    if (end < 0) break
    ranges.push([start, end])
    const endsInCommand = end - start >= commandLength && findMatchEnd(command, text, end - commandLength) === end
    if (endsInCommand) break
  }
  return ranges
}

/** Returns -1 if the command ends here. A password can hold what would otherwise end an argument, such as a quote. */
function findArgumentEnd(text: string, start: number): number {
  const end = findMatchEnd(ARGUMENT, text, start)
  if (end >= 0 && findMatchEnd(BLANK_AFTER_ARGUMENT, text, end) >= 0) return end
  const quote = /\\?["']$/.exec(text.slice(start - 2, start))?.[0]
  const value = cutValue(text.slice(start, start + JUDGED_LENGTH), quote)
  return looksScrambled(value) ? Math.max(end, start + value.length) : end
}

function findSecrets(plain: string, pattern: RegExp, check: SecretCheck): Range[] {
  const ranges: Range[] = []
  for (let match = pattern.exec(plain); match; match = pattern.exec(plain)) {
    const groups = match.groups ?? {}
    const secret = groups.secret ?? ''
    const range = match.indices?.groups?.secret
    if (range && !isPlaceholder(secret) && check(secret, groups)) ranges.push(range)
  }
  return ranges
}
