import { isStandIn, looksRandom } from './randomness.js'
import type { Rule } from './rule.js'

const KEYWORDS = ['token', 'secret', 'pass', 'pwd', 'key', 'auth', 'credential', '_pat', 'cookie']
const QUOTE = String.raw`(?:\\{0,3}["'\x60]|&quot;|%22)`

/** What can stand between a name and its value. */
const SIGNS = [
  // `NAME=`, `"name": `, `:name => `, `name%3D`
  String.raw`${QUOTE}?\]?[ \t]{0,40}(?:=>|:=|=(?!=)|:(?!:)|%3[AD])[ \t]{0,40}`,
  // A field for the name and one for the value, in XML, JSON or YAML
  String.raw`" value=|",\s{0,40}"value": ?|\r?\n[^\n]{0,60}? value: `,
  // `<name>`
  String.raw`>(?=[^<\s]{8,200}<\/)`,
  // The space after `--name`, `config set name` or `ENV NAME`
  String.raw`[ \t](?=\S{8})(?<=(?:(?<!\S)-[\w-]{1,60}|config(?:ure)? set \S{1,80}|(?:ENV|setenv|setx) \w{1,60})[ \t])`,
]
/** From a keyword in a name to the start of the value. */
const ASSIGNMENT = new RegExp(
  String.raw`(?:${KEYWORDS.join('|')})[\w-]{0,40}(?<sign>${SIGNS.join('|')})(?<quote>[bu]?${QUOTE})?`,
  'iy',
)
const NAME = /(?<=(?<![\w.-])([\w.-]{0,80}))/y
const VALUE = /^(?:[^\0- "'`\\\x7f-\uffff]|\\\/){8,8192}/
/** A value is judged by its start, so that a line full of keywords is not read again for each. */
const JUDGED_LENGTH = 200

const SECRET_WORD =
  /(?:token|secret|password|passwd|passphrase|credential|apikey|(?:^|_)(?:(?:store|key)?pass|pwd|pat|auth|cookie))s?\d*(?:_|$)/
const SECRET_KEY =
  /(?:api|access|secret|private|priv|signing|encryption|deploy|licen[cs]e|master|app|application|account|client|auth|subscription|admin|service|session|ssh|write|shared|storage|hmac|jwt|consumer|integration|encrypted_\w+)_?keys?\d*(?:_|$)/
/** Names of things about a secret, and of tokens and keys that are none. */
const ABOUT_A_SECRET =
  /_(?:ids?|uuid|names?|url|uri|endpoint|file|path|dir|type|hash|sha\d*|digest|checksum|fingerprint|commit|rev|ref|arn|version|sock|user|username|email|address|prefix|expiry|at|image|tag|pod)$/
const NOT_A_SECRET =
  /(?:^|_)(?:public|pub|publishable|cache|restore|page|next|continuation|pagination|idempotency|request|cancel|cancellation|sync|lock|primary|partition|sort|object|s3|site|host|gpg|pgp|apt|project|hash)_?(?:key|token)|^test_.*_.*_/

const NOT_A_VALUE = [
  /^(?:[a-z][\w+.-]*:\/\/|arn:|urn:|sha\d+[:-]|md5:|h1:)/i,
  /^[~^<>=v]*\d+\.\d+/,
  /^\d{4}-\d\d-\d\d/,
  /^(?:~|\.{1,2}|[A-Za-z]:)\/|^\/(?:[a-z_.-]+|Users|Library)\//,
  /\.(?:json|ya?ml|pem|key|txt|[cm]?[jt]sx?|py|go|rs|rb|java|sh|p12|jks|gpg|com|org|io|net)(?::\d+)*$/,
  /^[(&*]*[a-z][a-z\d]*\)?(?:\.[a-z][\w-]{0,11}){2,}$/,
  /^0x[\da-f]{1,16}$|^[\w.$]+@[\da-f]{5,8}$/,
]

/** The random-looking value of a variable, field or option that is named like a secret. */
export const secretVariable: Rule = {
  name: 'secret-variable',
  triggers: KEYWORDS,
  find(text, at) {
    ASSIGNMENT.lastIndex = at
    const assignment = ASSIGNMENT.exec(text)
    if (!assignment) return undefined
    const { sign = '', quote = '' } = assignment.groups ?? {}
    const start = ASSIGNMENT.lastIndex
    const valueIn = (length: number): string => {
      const whole = VALUE.exec(text.slice(start, start + length))?.[0] ?? ''
      return quote ? whole.replace(/(?:&quot;|%22).*/, '') : unquoted(whole)
    }
    const value = valueIn(JUDGED_LENGTH)
    if (value === '') return undefined
    const nameEnd = (NAME.lastIndex = start - quote.length - sign.length)
    const name = NAME.exec(text)?.[1] ?? ''
    const before = text.slice(Math.max(0, nameEnd - name.length - 1), nameEnd - name.length)
    // `registry/auth:3f2a…` is an image and its tag, and `…:secret:name` is an ARN.
    if (sign === ':' && !quote && (before === '/' || before === ':')) return undefined
    return isSecret(before === '\\' ? name.replace(/^[nrt](?=[A-Z])/, '') : name, value)
      ? [[start, start + Math.max(value.length, valueIn(text.length).length)]]
      : undefined
  },
}

/** Cuts off the next parameter, a closing tag and the sentence's punctuation. Gives nothing for a call such as `f(x)`. */
function unquoted(text: string): string {
  const callee = /^[!(&*]*([A-Za-z_$][\w$.:?>-]*)[([{<]/.exec(text)?.[1]
  if (callee && (/[)\]}>,;([{]$/.test(text) || callee.length > 5) && !looksRandom(callee, 6, 0.6)) return ''
  return text.replace(/(?:[&;,][A-Za-z_][\w.-]*[=:].|<\/|%26|%0A).*/, '').replace(/(?<![,;.)\]}>&])[,;.)\]}>&]+$/, '')
}

function isSecret(name: string, value: string): boolean {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[.-]/g, '_')
    .toLowerCase()
  const named = SECRET_WORD.test(words) || SECRET_KEY.test(words)
  // Any other key may be a cache's, such as `Linux-node-3f2a…`.
  if (!named && (!/^[A-Z\d_]+_KEY$/.test(name) || /^[A-Za-z][a-z]+(?:OS)?-/.test(value))) return false
  if (ABOUT_A_SECRET.test(words) || (NOT_A_SECRET.test(words) && !/secret|passw|private/.test(words))) return false
  if (isStandIn(value) || NOT_A_VALUE.some((form) => form.test(value))) return false
  // People choose passwords, so less is asked of them.
  return /(?:passw(?:or)?d|passphrase|_pass|_pwd)$/.test(words) && /[^A-Za-z_.-]/.test(value)
    ? looksRandom(value, 8, 0.25)
    : looksRandom(value)
}
