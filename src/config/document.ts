import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Document } from 'yaml'
import type * as z from 'zod'
import { messageOf, SettingsError } from '../base/errors.js'
import { configSchema, type RawConfig } from './schema.js'

const MOST_ALIASES = 100
const MOST_LINES = 10_000
const ERRORS_SHOWN = 5
const EXPECTED: Record<string, string> = {
  object: 'keys with values',
  record: 'keys with values',
  array: 'a list',
  string: 'one value',
}

export type KeyPath = PropertyKey[]

export interface ConfigDocument {
  raw: RawConfig
  /** Runs a check of one value, and gives any error the file, line and key. */
  at<T>(path: KeyPath, check: () => T): T
}

/** Parses and checks a config's YAML. Every error starts with `file:line:column`. */
export function readDocument(text: string, name: string): ConfigDocument {
  if (text.split('\n').length > MOST_LINES) throw new SettingsError(`${name} has more than ${MOST_LINES} lines.`)
  const lineCounter = new LineCounter()
  const document = parseDocument(text, {
    schema: 'failsafe',
    customTags: ['null'],
    merge: true,
    prettyErrors: false,
    logLevel: 'silent',
    lineCounter,
  })
  const place = (offset: number): string =>
    `${name}:${lineCounter.linePos(offset).line}:${lineCounter.linePos(offset).col}`
  const pasted = findPasted(document)
  if (pasted) throw new SettingsError(`${place(pasted.offset)}: ${pasted.problem}`)
  const [syntax] = document.errors
  if (syntax) throw new SettingsError(`${place(syntax.pos[0])}: this is not valid YAML: ${syntax.message}.`)

  const describe = (issue: z.core.$ZodIssue): string => {
    const where = issue.path.join('.')
    if (issue.code === 'unrecognized_keys') {
      const [key = ''] = issue.keys
      return `${place(offsetOf(document, [...issue.path, key], true))}: unknown key "${key}"${where && ` under ${where}`}. ${issue.message}`
    }
    return `${place(offsetOf(document, issue.path))}: ${where || 'the config'}${issue.code === 'invalid_type' ? ` ${mismatch(issue)}` : `: ${issue.message}`}`
  }
  let data: unknown
  try {
    data = document.toJS({ maxAliasCount: MOST_ALIASES }) ?? {}
  } catch (error) {
    const cause = /Excessive alias/.test(messageOf(error))
      ? `YAML aliases expand more than ${MOST_ALIASES} times`
      : messageOf(error)
    throw new SettingsError(`${name}: ${cause}.`)
  }
  const result = configSchema.safeParse(data, { reportInput: true })
  if (!result.success) throw new SettingsError(result.error.issues.slice(0, ERRORS_SHOWN).map(describe).join('\n'))
  return {
    raw: result.data,
    at(path, check) {
      try {
        return check()
      } catch (error) {
        throw new SettingsError(`${place(offsetOf(document, path))}: ${path.join('.')}: ${messageOf(error)}`)
      }
    },
  }
}

/** What a word processor or a web page has put in place of YAML's own marks, and YAML takes for part of a value. */
function findPasted(document: Document): { offset: number; problem: string } | undefined {
  let found: ReturnType<typeof findPasted>
  visit(document, {
    Scalar(_, { type, source = '', range }) {
      if (type !== 'PLAIN' || found) return
      const offset = range?.[0] ?? 0
      if (/^[‘“„].*[’”“]$/.test(source)) found = { offset, problem: 'these are curly quotes. Write straight ones.' }
      if (/(?:^|:|^-)\u00a0/.test(source)) found = { offset, problem: 'this has a no-break space. Write a plain one.' }
    },
  })
  return found
}

function mismatch({ expected, input }: z.core.$ZodIssueInvalidType): string {
  if (input === undefined) return 'is required.'
  const braces = expected === 'string' && typeof input === 'object' && input !== null
  return `must be ${EXPECTED[expected] ?? expected}.${braces ? ' Put quotes around a value that starts with { or [.' : ''}`
}

/** Where a value stands, or its key, or else the nearest thing above it. */
function offsetOf(document: Document, path: KeyPath, ofKey = false): number {
  let [node, offset]: [unknown, number] = [document.contents, 0]
  for (const [depth, step] of path.entries()) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined
    // A plain list of workflows stands for `include`.
    const next: unknown = isSeq(node) ? (typeof step === 'number' ? node.items[step] : node) : pair?.value
    const shown = pair && (ofKey || depth < path.length - 1 || !isScalar(next)) ? pair.key : next
    if (isNode(shown)) offset = shown.range?.[0] ?? offset
    node = next
  }
  return offset
}
