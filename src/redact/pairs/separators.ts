/**
 * The ways in which a text can lead from a name to its value, such as `=`, `": ` or `</key><string>`.
 *
 * Each pattern is matched at the end of the name, in any case, and ends before the value's blanks, wrappers and quotes.
 * A pattern that depends on what precedes the name checks that with a look-behind. A quick look-ahead stands before it,
 * so that the slow look-behind rarely runs.
 */
import { COLOUR, either, LINE_BREAK, NEXT_LINE, QUOTE, SPACE } from '../fragments.js'

const r = String.raw

/**
 * How sure it is that a value belongs to a name.
 * - `explicit`: the syntax assigns it, as in `token=…`
 * - `loose`: the two stand side by side, perhaps by chance, as in a sentence or a table
 */
export type Pairing = 'explicit' | 'loose'

export interface Separator {
  source: string
  pairing: Pairing
}

/** What may close a name: `"name"`, `['name']`, PHP's `[name:protected]`. */
const NAME_CLOSE = r`(?::protected|:private)?(?:${COLOUR})?${QUOTE}?[\])]?`

// Assignments

const ASSIGNMENT_SIGN = either(
  '=(?:>|&gt;)',
  '[:?+]?=(?!=)', // `=`, and Make's `:=`, `?=` and `+=`
  `===?(?= ${QUOTE})`, // a comparison with a string, as in a failed assertion
  // A colon needs a blank, a quote or the like on one side, since a bare one also joins an image to its tag.
  r`:(?![\w:/.])`,
  r`(?<![\w.-]):`,
  '%3[AD]', // `:` and `=` in a URL
  r`&#(?:x3D|0?61);|\\u003d`, // `=` in HTML and JSON
  ':[A-Z]{4,8}=', // CMake's `:STRING=`
)
/** `NAME=`, `"name": `, `:name => `, `name%3D` */
const ASSIGNMENT = `${NAME_CLOSE}${SPACE}${ASSIGNMENT_SIGN}`

const YAML_BLOCK_MARK = r`[|>][+-]?\d?`
/** `name: |` or `name =>`, with the value on the next line */
const BLOCK = `${NAME_CLOSE}${either(`: {1,4}${YAML_BLOCK_MARK}`, ' ?=>')}${NEXT_LINE}`

const STRING_ALONE = r`${QUOTE}[!-~]{8,2048}${QUOTE}[,;]?(?:${LINE_BREAK}|$)`
/** `name =`, with a string alone on the next line, or `name=\` */
const WRAPPED_ASSIGNMENT = r`${NAME_CLOSE} ?[:=] ?(?:\\${NEXT_LINE}|${NEXT_LINE}(?=${STRING_ALONE}))`

/** `NAME<<EOF`, as in GitHub's environment files */
const HERE_DOCUMENT = r`<<[\w+/=-]{1,80}${NEXT_LINE}`

/** Pydantic names a field on one line, and on the next, indented, says what is wrong with its value. */
const VALIDATION_ERROR = r`${NEXT_LINE}(?<=  )[^\n\\]{1,200}?\[type=\w{1,40}, input_value=`

// Command lines and lists

/** What precedes a name that a command sets: `ENV `, `config -g `, `config set //registry.example/:`. */
const SETTING_COMMAND = r`\b(?:set|setenv|setx|config|env|arg)(?: -[\w-]{1,10})? (?:[\w@/:.-]{0,80}[@/:])?`
/** The name starts with a dash, or a command sets it. */
const NAME_IS_OPTION = r`(?<=(?:(?=-)|${SETTING_COMMAND})(?<![\w.-])[\w.-]{1,80})`
const ARGUMENT_GAP = either(r`,?${SPACE}\\?${NEXT_LINE}`, r`,|[ \t]`)
/** `--name value`, `ENV NAME value`, `[--name, value]`, and the same over two lines */
const OPTION = r`(?=[\s,"'\\])${NAME_IS_OPTION}${QUOTE}?${ARGUMENT_GAP}`

/** `('name', 'value')`, `"name" "value"`, `('[id=name]', 'value')`, `"name", with: "value"`, PHP's `"name";s:5:"…"` */
const TUPLE = r`(?:${QUOTE}?\])?${QUOTE}(?:, with:|[, ]|;s:\d{1,4}:)${SPACE}(?:${NEXT_LINE})?(?=[bu]?${QUOTE})`

/** GitHub's `::set-output name=NAME::`, Azure Pipelines' `##vso[task.setvariable variable=NAME;issecret=true]` */
const RUNNER_COMMAND = r`(?=::|[;\]])(?<=(?: name|variable)=[\w.-]{1,80})(?:::|(?:;[\w=;]{0,40})?\])`

// XML

const XML_ATTRIBUTES = r`(?: [\w:]{1,20}="[^"]{0,60}"){0,3}`
/** One word and a closing tag, or the start of CDATA. */
const XML_CONTENT = r`[^<\s]{8,200}(?:${NEXT_LINE})?(?:<|&lt;|\\u003c)/|<!\[`
/** `<name>value</name>`, `<entry key="name">value</entry>` */
const XML_ELEMENT = r`${QUOTE}?${XML_ATTRIBUTES}(?:>|&gt;|\\u003e)(?:${NEXT_LINE})?(?=${XML_CONTENT})`
/** `<key>name</key> <string>value</string>` */
const PROPERTY_LIST = `</key>${SPACE}(?:${NEXT_LINE})?<(?:string|data)>`

/** Only the tags that lay out text. In other XML, the next element is about something else. */
const HTML_TAG = r`</?(?:t[dhr]|d[dt]|span|div|p|b|i|em|strong|code|pre|label|br)(?: [^<>]{0,200})?/?>`
const BETWEEN_TAGS = either(QUOTE, NEXT_LINE, '[:= ]|&nbsp;')
/** `<td>NAME</td><td>value</td>`, `<b>name:</b> value`, and source code with a `<span>` around each word */
const HTML_LAYOUT = `(?=${QUOTE}?:? ?<)(?:${BETWEEN_TAGS}{0,4}${HTML_TAG}){1,8}(?: ?[:=]|&nbsp;)?`

// Records with one field for the name and one for the value: `{"name": "API_TOKEN", "type": "text", "value": "…"}`

// The labels are tried at each character of a record, so their slow look-behinds stand after their letters.
const NAME_LABEL = '(?:name|key)(?<!(?:user|display)(?:name|key))'
const FIELD_SIGN = '=>|[:=>]'
const NAME_WORD = `(?:${NAME_LABEL}|variable|secret-?id|secret set)`
/** What leads up to the name: `"name": "`, `--secret-id `, `gh secret set `. */
const NAME_FIELD_START = `${NAME_WORD}${NAME_CLOSE}${SPACE}(?:${FIELD_SIGN}|(?<= ))${SPACE}${QUOTE}?`
/** The whole field, up to the end of the name. The name may be a path, as in `--name /prod/db/password`. */
export const NAME_FIELD = r`${NAME_FIELD_START}(?:(?<![\w./-])|(?<=${COLOUR}))[\w./-]{1,120}`

const VALUE_LABEL = '(?:value|secret-?string|--body|(?:val|default|content)(?<![a-z](?:val|default|content)))'
const SPACE_AFTER_OPTION = r`(?<=--[\w-]{4,13}) `
/** What leads up to the value: `value":`, `<value>`, `--body `. */
export const VALUE_FIELD_START = `${VALUE_LABEL}${NAME_CLOSE}(?:${SPACE}(?:${FIELD_SIGN})|${SPACE_AFTER_OPTION})`

/** Another name, the end of an XML element, or the start of a YAML block. */
const RECORD_BOUNDARY = r`${NAME_LABEL}${QUOTE}? {0,40}[:=]|/>|:\r?\n`
/** The fields between the two. It passes over a small nested `{…}`, but never leaves the record. */
const OTHER_FIELDS = r`(?:(?!${RECORD_BOUNDARY})[^{}]|\{[^{}]{0,120}\}){0,400}?`
/** What can follow the name in such a record. */
const NAME_FIELD_END = r`["'\\&%,<\r\n\x1b]| {1,40}[-|]{0,2}(?:value|type|body|secret|desc)`
const VALUE_ON_NEXT_LINE = r`${SPACE}(?:${YAML_BLOCK_MARK}|\\)?${NEXT_LINE}`
const AFTER_NAME_FIELD = `(?=${NAME_FIELD_END})(?<=${NAME_FIELD})`
/** `name: NAME`, and then `value: ` */
const SIBLING_FIELD = `${AFTER_NAME_FIELD}${OTHER_FIELDS}${VALUE_FIELD_START}(?:${VALUE_ON_NEXT_LINE})?`

const RECORD_START = either(r`${SPACE}(?:[:=]>?${SPACE})?\{`, `:${LINE_BREAK}`)
/** `"name": {`, and then `"value": ` */
const NESTED_FIELD = `${NAME_CLOSE}${RECORD_START}${OTHER_FIELDS}${VALUE_FIELD_START}`

// Sentences and tables. A non-ASCII sign is listed twice: as its bytes in UTF-8, and as its unit in UTF-16.

/** `->`, `-->`, `==>`, `>>`, `→` */
export const ARROW = either('-{1,2}>', '==>', '>>', r`\xe2\x86\x92`, r`\u2192`)
/** `|`, `│`, `┃`, `║` */
const TABLE_BAR = either(r`\|`, r`\xe2(?:\x94[\x82\x83]|\x95\x91)`, r`[\u2502\u2503\u2551]`)

/** `name:value`, `name,value`, `setName("value")`, `name -> value`, `name.....value` */
const PUNCTUATION = r`[:,(](?!:)|${NAME_CLOSE} {1,40}(?:${ARROW}|[~-]) |\.{3,80}(?!\.)`

/** What a sentence may put between the name and the value. */
const FILLER_WORD = either(
  r`\d\d?`, // `Unseal Key 1:`
  'value',
  'provided',
  'used',
  'is',
  'was',
  'set to',
  '(?:changed )?from',
  r`for (?:user )?[^\s]{1,80}?(?=:\s| is )`, // `password for bob:`
  r`[([][\w ,*-]{1,30}[)\]]`, // `token (prod):`
  r`\.{2,60}`, // `token ......:`
)
/** A longer phrase, as in `password is generated for root@localhost:`. It must not announce an id or the like. */
const PASSWORD_PHRASE = r`(?<=password)(?: [a-z][\w@.'-]{0,30}){2,8}(?<!id|hash|sha\d{0,3}|commit|request|at) ?(?=:)`
const WORDS_AFTER_NAME = `${NAME_CLOSE}(?:${PASSWORD_PHRASE}|(?: ${FILLER_WORD}){0,2})`
const SIGN_OR_BLANK = either(`${SPACE}(?::|=|${TABLE_BAR})`, r`[ \t]`)
/** `Your API key is value`, `| NAME | value |` */
const SENTENCE_OR_ROW = `${WORDS_AFTER_NAME}${SIGN_OR_BLANK}(?=${SPACE}[!-~]{8})`
const WORD_ALONE = `(?=[!-~]{8,2048}(?:${LINE_BREAK}|$))`
/** `Your new token:`, with nothing but the value on one of the next two lines, or below an underline */
const PROMPT = `${WORDS_AFTER_NAME}:${SPACE}(?:${NEXT_LINE}){1,2}(?:-{3,80}${NEXT_LINE})?${WORD_ALONE}`

const PRINTING_COMMAND = r`\b(?:echo "?\$\{?|printenv |cat [\w/.~-]{0,80}?|auth[ :]|output (?:-raw )?)`
const AFTER_COMMAND_OR_ALONE = r`(?<=${PRINTING_COMMAND}(?<![\w.-])[\w.-]{1,80}|${NEXT_LINE}[a-z_]{5,40})`
/** `printenv NAME`, `cat /run/secrets/name`, `gh auth token` or just `NAME`, with only the value on the next line */
const COMMAND_OUTPUT = r`(?=\}?"?\r?\n)${AFTER_COMMAND_OR_ALONE}\}?"?${NEXT_LINE}${WORD_ALONE}`

/** Short words that can stand between a name and its value, in a separator or in a wrapper. */
const LEADING_WORDS = 'is|was|set|for|from|used|changed|value|type|body|secret|desc|old|new|bearer|basic|token'
/**
 * What most often follows a name that is only a word of the text: another short word as in `token not found` and
 * `'token' at line 3`, or the result of a test.
 * No separator leads to a value from there, and this one pattern saves trying them all.
 */
export const NO_SEPARATOR = either(
  r`(?<![Pp]assword)'? (?!${LEADING_WORDS})-?[a-z]{1,7} (?![-=>{]|to )`,
  ` (?:${COLOUR})?(?:PASSED|FAILED|SKIPPED)`,
)

/** They are tried in this order. */
export const SEPARATORS: Separator[] = [
  { pairing: 'explicit', source: ASSIGNMENT },
  { pairing: 'explicit', source: BLOCK },
  { pairing: 'explicit', source: WRAPPED_ASSIGNMENT },
  { pairing: 'explicit', source: HERE_DOCUMENT },
  { pairing: 'explicit', source: VALIDATION_ERROR },
  { pairing: 'explicit', source: OPTION },
  { pairing: 'explicit', source: TUPLE },
  { pairing: 'explicit', source: XML_ELEMENT },
  { pairing: 'explicit', source: PROPERTY_LIST },
  { pairing: 'explicit', source: RUNNER_COMMAND },
  { pairing: 'explicit', source: SIBLING_FIELD },
  { pairing: 'explicit', source: NESTED_FIELD },
  { pairing: 'loose', source: HTML_LAYOUT },
  { pairing: 'loose', source: PUNCTUATION },
  { pairing: 'loose', source: SENTENCE_OR_ROW },
  { pairing: 'loose', source: PROMPT },
  { pairing: 'loose', source: COMMAND_OUTPUT },
]
