/** Rules for what browser tests leave in their logs and reports: the passwords that they type, and their cookies. */
import { either, findMatchEnd, NEXT_LINE, QUOTE } from '../fragments.js'
import { hasBothCases, isSecret } from '../pairs/values.js'
import { looksRandom, looksScrambled } from '../randomness.js'
import type { Range } from '../ranges.js'
import { contextRule, eitherLiteral, type RedactionRule, type SecretCheck } from '../rule.js'
import { recordRule, recordWithField, valueRule } from './fields.js'

const r = String.raw

/** In the label, the id or the selector of a form's field. */
const SECRET_WORD = r`(?:passw|passphrase|passcode|\bpass\b|pwd|secret|token|api.?key)`
const isPassword: SecretCheck = (value) => isSecret(value, 'password', 'explicit')
const isSessionId: SecretCheck = (value) => looksRandom(value, 16)

/** How Playwright, Selenium and Cypress start to name a field. */
const LOCATOR = r`getBy|get_by|locator\(|find_?element|"using"|\bget[(\t]`
/**
 * Looks back from a trigger for a secret word in the last field that was named, and captures it as `field`. It stops
 * at an earlier trigger, since that one has used the field.
 */
const lookBackForField = (trigger: string): string =>
  `(?<=(?<field>${SECRET_WORD})(?:(?!${LOCATOR}|${trigger})[^]){0,1500}?${trigger})`

const TYPING_CALLS = ['fill(', 'type(', 'type\t', 'Sequentially(', 'sendKeys(', 'send_keys(', 'setValue(']
const TYPING_CALL = eitherLiteral(TYPING_CALLS)

/** `getByLabel('Password').fill("SECRET")`, also with the call on a later line, as in Playwright's call log. */
const typedPassword = valueRule(
  'typed-password',
  TYPING_CALLS,
  r`(?!(?<=[a-z])type)${TYPING_CALL}(?=${QUOTE}|(?<=\t))${lookBackForField(TYPING_CALL)}`,
  isPassword,
)

const TYPING_STEP = '(?:fill|type|I enter|sequentially|typing text) '
const FIELD_AFTER_VALUE = r` (?:getBy|locator|in(?:to)? )(?:(?!${TYPING_STEP}).){0,100}?${SECRET_WORD}`

/** Playwright's `Fill "SECRET" getByLabel('Password')`, Robot's `Typing text 'SECRET' into text field 'password'` */
const stepTitle = valueRule(
  'test-step-password',
  ['fill ', 'type "', 'type \\', 'type &', 'I enter', 'sequentially', 'typing text'],
  r`${TYPING_STEP}(?=${QUOTE}\S{8,200}${FIELD_AFTER_VALUE})`,
  isPassword,
)

const IN_LABEL = `(?:(?!${QUOTE}).)`
const SECRET_LABEL = `${QUOTE}(?=${IN_LABEL}{0,60}?${SECRET_WORD})${IN_LABEL}{1,80}${QUOTE}`
const TEXT_BELOW_PLACEHOLDER = `${NEXT_LINE}/placeholder: .{1,100}?${NEXT_LINE}text:`

/** `- textbox "Password" [ref=e12]: SECRET` */
const pageSnapshot = valueRule(
  'page-snapshot-password',
  ['textbox'],
  r`textbox ${SECRET_LABEL}(?: \[[\w=]{1,20}\]){0,4}:(?:${TEXT_BELOW_PLACEHOLDER})?`,
  isPassword,
)

const IN_PARAMETERS = '(?:(?!selector)[^{}])'
const SECRET_SELECTOR = `selector${QUOTE}:(?=${IN_PARAMETERS}{0,120}?${SECRET_WORD})`

/** `{"selector": "#password", "strict": true, "value": "SECRET"}` */
const traceParameters = valueRule(
  'trace-password',
  ['selector'],
  `${SECRET_SELECTOR}${IN_PARAMETERS}{0,300}?${QUOTE}(?:value|text)${QUOTE}:`,
  isPassword,
)

const IN_TAG = '(?:(?!&[lg]t;)[^<>])'
const SECRET_ATTRIBUTE = r`\b(?:type|name|id)=${QUOTE}?[\w[.-]{0,40}?${SECRET_WORD}`

/** `<input type="password" name="p" value="SECRET">` */
const inputElement = valueRule(
  'input-password',
  ['<input', '&lt;input'],
  `(?:<|&lt;)input(?=${IN_TAG}{0,400}?${SECRET_ATTRIBUTE})${IN_TAG}{0,400}? value=`,
  isPassword,
)

/** WebDriver's command to type into a field, as its clients and drivers log it. */
const SEND_KEYS_TRIGGERS = ['/value', 'TypeElement', 'sendKeys']
const SEND_KEYS = either(r`/value(?<=/element/[\w.-]{1,120}/value)`, 'TypeElement', 'sendKeys')
const SEND_KEYS_TRIGGER = eitherLiteral(SEND_KEYS_TRIGGERS)
const IN_COMMAND = `(?:(?!${SEND_KEYS_TRIGGER})[^]){0,300}?`
const SEND_KEYS_AND_FIELD = `${SEND_KEYS}(?:${lookBackForField(SEND_KEYS_TRIGGER)}|)`

/** The command knows the field only by an id. Without a telling search before it, the text must speak for itself. */
const isSentPassword: SecretCheck = (value, { field }) => {
  if (field !== undefined) return isPassword(value, {})
  return looksScrambled(value) || (looksRandom(value, 16, 0.5) && hasBothCases(value))
}

const TO_SENT_TEXT = either(
  r`(?<=elementSendKeys)\("[\w.-]{1,120}",`, // WebdriverIO
  r`${IN_COMMAND}(?:\btext${QUOTE}?:|value=\[)`,
)
/** `POST /session/…/element/…/value {"text": "SECRET"}`, `sendKeysToElement {id=…, value=[SECRET]}` */
const sentText = valueRule('webdriver-text', SEND_KEYS_TRIGGERS, SEND_KEYS_AND_FIELD + TO_SENT_TEXT, isSentPassword)

const TO_SENT_KEYS = new RegExp(r`${SEND_KEYS_AND_FIELD}${IN_COMMAND}value["']: ?\[ ?(?=["'])`, 'iy')
const SENT_KEY = /["']\\?[ -~]["'](?:, ?)?/y
const MAX_SENT_KEYS = 256

/** The same command spells the text out a second time: `"value": ["S", "E", "C", …]` */
const sentKeys: RedactionRule = {
  name: 'webdriver-keys',
  triggers: SEND_KEYS_TRIGGERS,
  find(text, at) {
    TO_SENT_KEYS.lastIndex = at
    const match = TO_SENT_KEYS.exec(text)
    if (!match) return undefined
    const keys: Range[] = []
    let keyStart = TO_SENT_KEYS.lastIndex
    while (keys.length < MAX_SENT_KEYS) {
      const nextKeyStart = findMatchEnd(SENT_KEY, text, keyStart)
      if (nextKeyStart < 0) break
      const isEscaped = text[keyStart + 1] === '\\'
      keys.push([keyStart + 1, keyStart + (isEscaped ? 3 : 2)])
      keyStart = nextKeyStart
    }
    const value = keys.map((key) => text.slice(...key)).join('')
    return isSentPassword(value, match.groups ?? {}) ? keys : undefined
  },
}

/** A bracket after a digit closes a time stamp, and not the list. */
const IN_LIST = r`(?:[^\]]|(?<=\d)\])`
const COOKIES = `cookies${QUOTE}? ?[:=] ?`
const COOKIE_RECORDS = either(
  r`${COOKIES}\[(?:(?!cookies)${IN_LIST}){0,16384}`, // HAR files and Playwright: `"cookies": [{…}, {…}]`
  r`cookie\(version=[^()]{0,4096}`, // Python: `Cookie(version=0, …)`
  r`cookies?\(\[?\{(?:(?!cookie)[^()]){0,4096}`, // a driver's call: `addCookie({…})`
  recordWithField('(?:httpOnly|expires)'), // one cookie, as Selenium, Cypress and Puppeteer return it
)

/** A session cookie can have any name, so each cookie is judged by its value. */
// prettier-ignore
const COOKIE_JAR_RULES = [
  // `{"name": "sid", "value": "SECRET", "httpOnly": true}`
  recordRule('cookie-record', ['cookie', 'httpOnly', 'expires'], { record: COOKIE_RECORDS, field: `value${QUOTE}? ?(?:=>|[:=])` }, isSessionId),
  // `cookies={'sid': 'SECRET'}`
  recordRule('cookie-map', ['cookies'], { record: r`${COOKIES}\{[^{}]{0,8192}`, field: `: ?(?=${QUOTE})` }, isSessionId),
  // The file of `curl -c`, with tabs: `a.example FALSE / TRUE 0 sid SECRET`
  contextRule('cookie-file', 'TRUE\t/ FALSE\t/', /\S{0,200}\t(?:TRUE|FALSE)\t\d{0,20}\t\S{1,200}\t(?<secret>[^\0- ]{16,4096})/, isSessionId),
]

export const BROWSER_TEST_RULES: RedactionRule[] = [
  typedPassword,
  stepTitle,
  pageSnapshot,
  traceParameters,
  inputElement,
  sentText,
  sentKeys,
  ...COOKIE_JAR_RULES,
]
