/**
 * The rule for a secret that has no known form, and is recognised by the name beside it:
 *
 *     export DEPLOY_TOKEN = Some("x7Kq2…")
 *                   └───┘                     1. A keyword triggers the rule.                names.ts
 *            └──────────┘                     2. The name around it is read.                 reader.ts
 *                                             3. The name is classified, here as `secret`.   names.ts
 *                        └┘                   4. A separator leads to the value.             separators.ts, columns.ts
 *                          └─────┘└────┘      5. The value is read, past any wrapper.        value-reader.ts
 *                                             6. The value is judged, for its kind of name.  values.ts
 *
 * Steps 2, 4 and 5 know how pairs are written, and steps 3 and 6 know what is secret. A new kind of name therefore
 * works in every syntax, and a new syntax with every name.
 *
 * Invariant: only values are blanked. Names, separators and quotes stay readable.
 */
import type { Range } from '../ranges.js'
import type { RedactionRule } from '../rule.js'
import { classifyName, KEYWORDS } from './names.js'
import { readName, readValues, type PairName } from './reader.js'
import type { Pairing } from './separators.js'
import type { ValueCheck } from './value-reader.js'
import { findSecretInUrl, isSecret, UUID } from './values.js'

/** Names under which a value of a certain form says which secret is meant, and is not the secret itself. */
const ID_FORMS = [
  // Jenkins's `using credential …`, and the keys by which messages and sessions are looked up, but no `SESSION_KEY`
  { name: /(?:[Cc]redentials?|(?:[Rr]outing|[Ss]ession|[Ss]torage).?[Kk]ey)$/, value: UUID },
  // The id or the fingerprint of a GPG key
  { name: /(?:sign(?:ing)?.?key|^--key)$/i, value: /^(?:0x)?(?:[\dA-F]{16}|[\dA-F]{40})$/ },
  // A Kubernetes secret, with the suffix that Kustomize or the API server generates from consonants and digits
  { name: /^secrets?$/i, value: /^(?:[a-z]{2,20}\d{0,2}-){1,8}(?:[b-df-hj-np-tv-z\d]{5}){1,2}$/ },
]

export const secretVariable: RedactionRule = {
  name: 'secret-variable',
  triggers: KEYWORDS,
  findsSeveral: true,
  find(text, at) {
    const name = readName(text, at)
    if (!name || isTestResult(text, name)) return undefined
    const kind = classifyName(name.text)
    if (!kind) return undefined

    const check: ValueCheck = (value, pairing) => {
      if (!isSecret(value, kind, pairing)) return false
      return !isDigest(text, name, value, pairing) && !isCookieHeader(name, value) && !isId(name, value)
    }
    const ranges = readValues(text, name, check)
    if (ranges.length === 0) return undefined
    return kind === 'secret-url' ? ranges.map((url) => skipToSecretInUrl(text, url)) : ranges
  },
}

/** The host and the words of the path stay readable. */
function skipToSecretInUrl(text: string, [start, end]: Range): Range {
  return [start + findSecretInUrl(text.slice(start, end)), end]
}

function isId(name: PairName, value: string): boolean {
  return ID_FORMS.some((form) => form.value.test(value) && form.name.test(name.text))
}

/** `PASS: TestName`, as opposed to `PASS=…`. */
function isTestResult(text: string, name: PairName): boolean {
  return name.text === 'PASS' && text[name.end] !== '='
}

/** `Cookie: sid=…` is left to the rule `session-cookie`, which keeps the cookies' names readable. */
function isCookieHeader(name: PairName, value: string): boolean {
  return /cookie[s3]?$/i.test(name.text) && /^[\w.-]+=[^=]/.test(value)
}

/** The hash of something that is named like a secret: `registry/secret:3f2a…`, `checksum/secret: 3f2a…`. */
function isDigest(text: string, name: PairName, value: string, pairing: Pairing): boolean {
  const nameEndsPath = /[/:]/.test(text.charAt(name.start - 1))
  if (!nameEndsPath || !/^[\da-f]+$/.test(value)) return false
  if (pairing === 'loose') return true
  const beforeName = text.slice(Math.max(0, name.start - 'checksum/'.length), name.start)
  return /(?:checksum|hash)\/$/.test(beforeName)
}
