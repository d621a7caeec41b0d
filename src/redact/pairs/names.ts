/**
 * Decides what a name says about its value.
 *
 * A name is first split into words, so `dbPassword`, `DB_PASSWORD` and `--db-password` all become `db_password`. Its
 * last word then decides, and no earlier one overrules it: `TEST_CACHE_TOKEN` is a token, and `TOKEN_FILE` is none.
 */

/**
 * - `password`: a secret that a person may have chosen, as in `DB_PASSWORD`
 * - `secret`: a generated secret, as in `API_TOKEN`
 * - `secret-url`: an address that works for anyone who knows it, as in `DEPLOY_WEBHOOK_URL`
 * - `mention`: the name only mentions a secret, as in `TOKEN_FOR_RELEASES`
 * - `hint`: it has a vaguer word, which ids have in their names too, as in `AuthParam`
 * - `key-variable`: a key of no stated kind in a variable or an option, as in `MAPS_KEY`
 * - `key-field`: such a key anywhere else, where most keys are those of maps and caches
 */
export type NameKind = 'password' | 'secret' | 'secret-url' | 'mention' | 'hint' | 'key-variable' | 'key-field'

/** The rule's triggers. A name is looked at only if it holds one of these. */
export const KEYWORDS =
  'token secret pass pwd psw psk _pw key auth cred _pat cookie hook _session sessid jsessionid'.split(' ')

export const SOURCE_FILE_EXTENSIONS = '[cm]?[jt]sx?|py|go|rs|rb|java|kt|cs|c|h|cpp|o|php|sh|jar|gz'

/**
 * A pattern for a name in snake case that ends in one of these words. They are separated by white space, and each is a
 * regular expression. One that starts with `(?<=_)` counts only after another word.
 */
function compileEndings(words: string): RegExp {
  return new RegExp(`(?:^|_)(?:${words.trim().split(/\s+/).join('|')})$`)
}

/** The same for kinds of keys: `api` stands for `api_key`, `apikey` and their plurals. */
function compileKeyEndings(kinds: string): RegExp {
  return compileEndings(kinds.replace(/\S+/g, '$&_?keys?'))
}

const PASSWORD = compileEndings(`
  [a-z]*pass(?:w|wd|word|phrase|code) pass_phrase (?<=_)pass
  [a-z]*(?:store|key|ssh|db|sql|root|admin|user|proxy|require|mail|smtp|ftp|ldap|redis|cert|login)(?:pass|pwd) pwd psw (?<=_)pw`)

const SECRET = compileEndings(`
  [a-z]*(?:token|secret|credentials?|creds) pass (?<=_)(?:pat|auth|cookie) (?:basic|master|o)auth secret_id
  secret_?key_?base keystore psk jsessionid phpsessid`)

const SECRET_KEY = compileKeyEndings(`
  api access secret private priv signing sign encryption encrypt decryption enc crypt crypto cipher aes deploy
  deployment licen[cs]e master app application account client auth subscription admin service session ssh write shared
  storage hmac jwt consumer integration publish upload record unseal recovery webhook functions? ingest ingestion
  routing sdk server role developer security sas certificate encrypted_[a-z0-9_]+
  [a-z]*(?:api|access|secret|private|signing|encryption|licen[cs]e|master|auth)`)

const SECRET_URL = compileEndings('[a-z]*hook_?(?:url|uri|endpoint) (?:[a-z]*web|deploy|build)_?hook secret_ur[li]')

const TOKEN_OR_SECRET = compileEndings('[a-z]*(?:token|secret) git(?:hub|lab)_oauth')

/** Words that count as a mention of a secret at the end of a name, and as a hint before that. */
const VAGUE_SECRET = compileEndings('[a-z]*(?:token|secret|password)s auth cookies? pat')

/** Last words that change nothing, as in `TOKEN_VALUE` and `API_KEY_PROD`. `b` is what remains of `B64`. */
const QUALIFIER = compileEndings(`
  value val data string str text plain plaintext raw base b hex encoded json contents? old new current prod production
  dev staging test live ci ro rw`)
/** Such a word without a gap before it, as in `apikeyprod`. */
const GLUED_QUALIFIER = /(?<=key|token|secret|password)(?:value|string|prod|production|dev|staging|test|live)$/

/** Last words that name a fact about a secret, as in `TOKEN_ID` and `KEY_FILE`. */
const METADATA = compileEndings(`
  ids? uuid guid names? alias label title urls? uri endpoint host domain files? filename path dir location type kind
  hash hashed sha md digest checksum fingerprint thumbprint commit rev revision ref arn version sock user username
  email address prefix suffix expiry expires expiration at ttl count length size limit image tag pod algorithm alg
  method mode format encoding provider class policy stdin accessor serial nonce pub public tenant audience issuer
  owner realm region bucket scopes? subject
  ${SOURCE_FILE_EXTENSIONS} txt log ya?ml xml html`)

const PAGING = '(?:next_|prev_|previous_)?(?:page|continuation|pagination|forward|backward|sync)|next|starting|resume'
const BOOKKEEPING = 'idempotency|cancel|cancell?ation|client_request|lock|fencing|change|public_?key|public|publishable'
/** Tokens that are no secrets, such as `NextToken`. Only a whole name counts, since `CACHE_SYNC_TOKEN` may be one. */
const HARMLESS_TOKEN = new RegExp(`^(?:x_)?(?:${PAGING}|${BOOKKEEPING})_?token$`)

/** `s` is what remains of `S3`. */
const HARMLESS_KEY = compileKeyEndings(`
  publishable cache restore idempotency partition sort row foreign object s site host gpg pgp apt project
  hash socket recv receive edit search [a-z]*pub(?:lic)?`)

/** Keys by which things are looked up. In a variable's name these words can stand for a service, as in `MAP_KEY`. */
const LOOKUP_KEY = compileKeyEndings(`
  package unit default trusted message event dedup deduplication shard group map index unique lookup correlation
  request trace span task job run build issue item entity lock translation resource blob concurrency`)

/** A run of capitals, as in `API`, or a word in small letters that may start with a capital. */
const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g

const MAX_CACHED_NAMES = 5000
const kindsByName = new Map<string, NameKind | undefined>()

/** Returns undefined for a name whose value is never blanked. An option must be given with its dashes. */
export function classifyName(name: string): NameKind | undefined {
  if (kindsByName.has(name)) return kindsByName.get(name)
  if (kindsByName.size >= MAX_CACHED_NAMES) kindsByName.clear()
  const kind = classifyUncached(name)
  // The name is copied, because V8 keeps a whole string alive for the sake of a slice of it.
  kindsByName.set(Buffer.from(name).toString(), kind)
  return kind
}

function classifyUncached(name: string): NameKind | undefined {
  const afterLastDot = name.slice(name.lastIndexOf('.') + 1)
  if (HARMLESS_TOKEN.test(splitIntoWords(afterLastDot).join('_'))) return undefined

  const words = splitIntoWords(name)
  while (words.length > 1 && QUALIFIER.test(words.at(-1) ?? '')) words.pop()
  // `APIkey` is split after `AP`.
  const snakeCase = words
    .join('_')
    .replace(GLUED_QUALIFIER, '')
    .replace(/ap_ikey$/, 'api_key')
  if (PASSWORD.test(snakeCase)) return 'password'
  if (SECRET.test(snakeCase) || SECRET_KEY.test(snakeCase)) return 'secret'
  if (SECRET_URL.test(snakeCase)) return 'secret-url'
  if (METADATA.test(snakeCase) || words[0] === 'test') return undefined
  if (VAGUE_SECRET.test(snakeCase) || mentions(words, [PASSWORD, TOKEN_OR_SECRET, SECRET_KEY])) return 'mention'

  // Such as Bitwarden's `BW_SESSION`.
  if (/^[A-Z\d_]+_SESSION$/.test(name)) return 'key-variable'
  const isVariable = /^[A-Z\d_]+_KEY/.test(name)
  const isHarmlessKey = HARMLESS_KEY.test(snakeCase) || (!isVariable && LOOKUP_KEY.test(snakeCase))
  const isKey = snakeCase.endsWith('key') && !isHarmlessKey
  if (isKey && (isVariable || name.startsWith('-'))) return 'key-variable'
  if (mentions(words, [SECRET, VAGUE_SECRET])) return 'hint'
  return isKey ? 'key-field' : undefined
}

/** Whether the name would have one of these endings, if it were cut off after one of its words. */
function mentions(words: string[], endings: RegExp[]): boolean {
  return words.some((_, index) => {
    const lastThreeWords = words.slice(Math.max(0, index - 2), index + 1).join('_')
    return endings.some((ending) => ending.test(lastThreeWords))
  })
}

/** Digits are left out, so that `TOKEN_2` is a token. */
function splitIntoWords(name: string): string[] {
  const words = name.match(WORD) ?? []
  return words.map((word) => word.toLowerCase())
}
