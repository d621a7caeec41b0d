import { either, findMatchEnd, NEXT_LINE, QUOTE } from '../fragments.js'
import { isSecret } from '../pairs/values.js'
import type { Range } from '../ranges.js'
import { looksRandom } from '../randomness.js'
import { contextRule, isRandom, isRealPassword, type RedactionRule } from '../rule.js'
import { valueRule } from './fields.js'

const r = String.raw

/** From a header's name to its value in a HAR file: `", "value":`. */
const TO_VALUE_FIELD = `${QUOTE},(?: |${NEXT_LINE})?${QUOTE}?value${QUOTE}?:`
const AFTER_COOKIE_HEADER = either(
  TO_VALUE_FIELD,
  r`s?${QUOTE}?\]? ?(?:=>|[:=,])`,
  '3:', // Perl's and Python's cookie files
  '(?<=(?:<|&lt;|Added |Replaced )cookie) ', // Python's `<Cookie sid=…`, curl's `Added cookie sid=…`
)
/** What leads up to the first cookie: `Cookie: `, `'set-cookie': [ '`, `('Cookie', b'`. */
const COOKIE_HEADER = new RegExp(r`cookie${AFTER_COOKIE_HEADER} ?\[? ?(?:b?${QUOTE})?`, 'iy')
const COOKIE_NAME = r`[\w.%$-]{1,80}`
/** It stops at the word `cookie`, where the rule is tried again. */
const COOKIE_VALUE = r`(?:(?!cookie|${QUOTE})[^\0- ,;<\\\]]|\\u00(?:2[BF]|3D)){0,4096}`
const OPTIONAL_QUOTE = r`(?:\\?")?`
const COOKIE = new RegExp(
  `(?<name>${COOKIE_NAME})=${OPTIONAL_QUOTE}(?<value>${COOKIE_VALUE})(?<semicolon>${OPTIONAL_QUOTE}; ?)?`,
  'diy',
)
const MAX_COOKIES = 100

/** A session cookie can have any name, so each cookie of a header is judged by its value. */
const sessionCookie: RedactionRule = {
  name: 'session-cookie',
  triggers: ['cookie'],
  findsSeveral: true,
  find(text, at) {
    const headerEnd = findMatchEnd(COOKIE_HEADER, text, at)
    if (headerEnd < 0) return undefined
    const ranges: Range[] = []
    COOKIE.lastIndex = headerEnd
    for (let count = 0; count < MAX_COOKIES; count++) {
      const cookie = COOKIE.exec(text)
      if (!cookie) break
      const { name = '', value = '', semicolon } = cookie.groups ?? {}
      const range = cookie.indices?.groups?.value
      const isAttribute = /^(?:path|domain)$/i.test(name)
      if (range && !isAttribute && looksRandom(value, 16)) ranges.push(range)
      if (!semicolon) break
      // `cookie=sid=…` starts another header, which is read from its own trigger.
      if (/cookies?$/i.test(name) && value.includes('=')) break
    }
    return ranges.length > 0 ? ranges : undefined
  },
}

/** What stands before the token in the URLs of package registries, blockchain nodes, deploy hooks and monitors. */
const SERVICE_URLS = [
  'dl.cloudsmith.io/ dl.fontawesome.com/ .fury.io/ .io/priv/ myget.org/F/',
  'infura.io/v3/ alchemy.com/v2/ quiknode.pro/',
  'vercel.com/v1/integrations/deploy/ /with/key/ hc-ping.com/ cronitor.link/p/ pagerduty.com/integration/',
].join(' ')

const isUrlToken = (part: string): boolean => isSecret(part, 'secret', 'loose')

const encodesUserAndPassword = (base64: string): boolean => /^[!-~]*:[!-~]{4,}\n?$/.test(atob(base64))

/**
 * Credentials in URLs, connection strings and HTTP headers.
 *
 * In the patterns, `[^\0- ]` is any character but a space or a control character.
 */
// prettier-ignore
export const WEB_RULES: RedactionRule[] = [
  // `postgres://app:SECRET@db`, but not a port, nor an image's `:tag@sha256:…`
  contextRule('url-password', ':// :\\/\\/', /(?<user>[^\0- /:"'<>]{0,256}):(?!\d{2,5}[?#,;|)\]']|[^'@]{0,200}'[,:]')(?<secret>[^\0- /"<>`\\]{1,2048})@(?!sha\d+:)[\w[$]/, isRealPassword),
  // `s3://bot:SECRET@bucket`, where the secret has a slash. A path looks the same, so it must be long and random.
  contextRule('url-password-with-slash', '://', /[\w.-]{1,128}:(?!\d{1,5}\/)(?<secret>[\w+/=-]{16,128})@(?!sha\d+:|v?\d)\w/, isRandom),
  // `https://SECRET@host`, `https://SECRET:x-oauth-basic@host`
  contextRule('url-token', '://', /(?<secret>[\w.~-]{20,512})(?::(?:x-oauth-basic)?)?@(?!sha\d+:|v?\d)\w/, isRandom),
  // `https%3A%2F%2Fapp%3ASECRET%40host`
  contextRule('encoded-url-password', '%3A%2F%2F', /(?<user>[\w.-]{0,256})%3A(?<secret>(?:[\w.~-]|%25){3,512})%40/, isRealPassword),
  // `https://conda.example/t/SECRET/channel`
  contextRule('conda-token', '/t/', /(?<=:\/\/[\w.:-]{1,80}(?:\/conda)?\/t\/)(?<secret>(?:\w\w-)?(?<id>[\w-]{20,128}))\//, (_, { id = '' }) => isUrlToken(id)),
  // `https://dl.cloudsmith.io/SECRET/acme`, and other services that take a token as a part of the path
  contextRule('service-url-token', SERVICE_URLS, /(?:[\w-]{1,60}\/auth\/|prj_\w{1,40}\/)?(?<secret>[\w-]{10,128})(?![\w.-])/, (secret) => looksRandom(secret, 10)),
  // `https://chat.example/hooks/SECRET`
  contextRule('url-path-token', '/hook/ /hooks/ /webhook/ _hooks/ /trigger/ /heartbeat/ /ping/ set-password/ set_password/ /token/ /apikey/ /api-key/', /(?=[\w-]{16})(?<=:\/\/[\w.:/-]{1,200})(?<secret>[\w-]{16,256})(?![\w-]|\.\w)/, isUrlToken),
  // `?sig=SECRET`, `&X-Amz-Signature=SECRET`
  contextRule('signed-url', 'sig= signature= Security-Token=', /(?<=(?:[?&]|&amp;|\\u0026)(?:x-amz-|x-goog-|x-oss-|oauth_)?[a-z-]{3,14}=)(?<secret>[\w%+/=~.-]{16,8192})/, isRandom),
  // `?code=SECRET`
  contextRule('url-code', '?code= &code=', /(?<secret>[\w%+/=~.-]{30,2048})/, (secret) => looksRandom(secret, 30, 0.5)),
  // `Server=db;User Id=sa;Password=SECRET;`, where a field such as `Server` comes earlier on the line
  contextRule('connection-string-password', 'password= pwd=', /(?<=; ?\w{3,8}=)(?=[^\0- ;"']{4})(?<=(?:server|host|source|database|catalog|uid|user(?: id|name)?)=(?:(?!pwd=|password=)[^\n]){1,600}?; ?\w{3,8}=)(?<secret>[^\0- ;"']{4,256})/, isRealPassword),
  // Go's `app:SECRET@tcp(db:3306)/app`
  contextRule('database-password', '@tcp( @unix(', /(?<=(?<user>[\w.-]{1,64}):(?<head>[^\0- :"'=]{3,128})@[a-z]{3,4}\()/, isRealPassword),
  // `sqlplus bot/SECRET@db`
  contextRule('oracle-password', 'oracle:thin: sqlplus', /(?: -\w{1,8}){0,3} ?["']?(?<user>\w{1,64})\/(?<secret>[^\0- "'@/]{4,128})@/, isRealPassword),
  // `db:5432:app:bot:SECRET`
  contextRule('pgpass-password', ':5432:', /[\w*-]{1,64}:(?<user>[\w.@*-]{1,64}):(?<secret>[^\0- "':]{8,256})(?![^\s"'])/, (secret) => looksRandom(secret, 8, 0.25)),
  // `machine HOST login bot password SECRET`
  valueRule('netrc-password', ['password'], r`password[ \t](?<=\blogin[ \t]{1,8}\S{1,100}[ \t]{1,8}password.)`, (secret) => looksRandom(secret, 8)),
  // `Authorization: Bearer SECRET`, also as an entry of a map. Without a known scheme, the secret must be longer.
  contextRule('authorization-header', 'authorization', /\\?["']?\]?[ \t]{0,40}(?:[:=,]|=>|[ \t])[ \t]{0,4}(?:\[\]string\{|\[ ?)?[bu]?\\?["']?(?:(?<scheme>bearer|basic|token|bot|api-?key|negotiate|ntlm|ssws|oauth|splunk|key)[ \t]{1,4}|[a-z][\w-]{1,30} )?(?<secret>[\w+/~][\w.+/~:|-]{7,16384}={0,2})/, (secret, { scheme }) => looksRandom(secret, scheme ? 8 : 20)),
  // `{"name": "Authorization", "value": "Token SECRET"}`
  valueRule('authorization-field', ['authorization'], r`authorization${TO_VALUE_FIELD}(?: ?${QUOTE}[\w-]{1,30} )?`, isRandom),
  // `Bearer SECRET` without the header's name
  contextRule('bearer-token', 'bearer', /(?: |%20)(?<secret>[\w.+/~-]{20,16384}={0,2})/, isRandom),
  // `Basic SECRET` without the header's name
  contextRule('basic-credentials', 'basic', / (?<secret>(?:[a-z\d+/]{4}){3,256}(?:[a-z\d+/]{2}==|[a-z\d+/]{3}=)?)(?![\w+/=])/, encodesUserAndPassword),
  sessionCookie,
]
