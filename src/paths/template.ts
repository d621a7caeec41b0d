import { suggestion } from '../base/wording.js'
import { access, format, type Value } from './format.js'

export type Fields = Record<string, Value | undefined>

export interface Template {
  render(fields: Fields): string
  /** The built-in placeholders that it uses, directly or through `vars`. */
  uses: ReadonlySet<string>
  /** What it consists of, with `vars` spelled out. */
  pieces: Piece[]
}

/** Plain text, or a placeholder. */
export type Piece = string | Slot

export interface Slot {
  /** A built-in placeholder, or a var that is sliced or padded. */
  name: string
  /** Each `[a:b]` or `.attribute`. */
  steps: string[]
  /** What follows the colon. */
  spec: string
  render(fields: Fields): string
}

export interface Vocabulary {
  placeholders: readonly string[]
  vars: Record<string, string>
  /** Older names, each with the template that it stands for. They win over placeholders and vars. */
  aliases?: Record<string, string>
}

const TOKEN = /\{\{|\}\}|\{([^{}]*)\}|[{}]|[^{}]+/g
const PLACEHOLDER = /^([^[.:!]*)((?:\[[^\]]*\]|\.\w+)*)(!s)?(?::(.*))?$/s
const MOST_PLACEHOLDERS = 1000

/** Compiles Python's format syntax, with slices. Throws a SyntaxError that names what is wrong. */
export function compileTemplate(source: string, { placeholders, vars, aliases = {} }: Vocabulary): Template {
  const uses = new Set<string>()
  let expansions = 0

  function compile(text: string, trail: string[]): Piece[] {
    return Array.from(text.matchAll(TOKEN)).flatMap(([token, inner]) => {
      if (inner !== undefined) return placeholder(inner, trail)
      if (token === '{' || token === '}')
        throw new SyntaxError(`a "${token}" has no partner; write ${token + token} for a brace`)
      return token === '{{' || token === '}}' ? token.slice(1) : token
    })
  }

  function placeholder(text: string, trail: string[]): Piece[] {
    const [, name, accessors = '', asText, spec = ''] = PLACEHOLDER.exec(text) ?? []
    if (name === undefined) throw new SyntaxError(`"{${text}}" is not a placeholder`)
    if (++expansions > MOST_PLACEHOLDERS) throw new SyntaxError(`vars expand to over ${MOST_PLACEHOLDERS} placeholders`)
    const inner = expand(name, trail)
    const steps: string[] = accessors.match(/\[[^\]]*\]|\.\w+/g) ?? []
    if (inner && steps.length === 0 && spec === '') return inner
    const render = (fields: Fields): string => {
      const value = steps.reduce(access, inner ? join(inner, fields) : (fields[name] ?? 'UNK'))
      return format(asText ? format(value, '') : value, spec)
    }
    // A slice of another name for one placeholder is a slice of that placeholder.
    const [only, second] = inner ?? []
    const isSynonym = typeof only === 'object' && !second && only.steps.length === 0 && only.spec === ''
    return [{ name: isSynonym ? only.name : name, steps, spec, render }]
  }

  /** Gives nothing for a built-in placeholder. */
  function expand(name: string, trail: string[]): Piece[] | undefined {
    if (Object.hasOwn(aliases, name)) return compile(aliases[name] ?? '', trail)
    if (placeholders.includes(name)) {
      uses.add(name)
      return undefined
    }
    if (trail.includes(name)) throw new SyntaxError(`vars form a cycle: ${[...trail, name].join(' -> ')}`)
    if (Object.hasOwn(vars, name)) return compile(vars[name] ?? '', [...trail, name])
    const place = trail.length > 0 ? ` in vars.${trail.at(-1) ?? ''}` : ''
    const advice = suggestion(name, [...placeholders, ...Object.keys(vars)])
    throw new SyntaxError(`unknown placeholder "{${name}}"${place}. ${advice}`)
  }

  const pieces = compile(source, [])
  const render = (fields: Fields): string => join(pieces, fields)
  // A trial finds bad slices and formats now, and not at the first build.
  const moment = { time: new Date(0), local: false }
  const sample = render({ timestamp: moment, timestamp_local: moment })
  if (/^(?:[/\\]|[A-Za-z]:[/\\])|(?:^|\/)\.\.(?:\/|$)/.test(sample) || /^[./]*$/.test(sample)) {
    throw new SyntaxError('a path must lead to a place inside the archive: not empty, not absolute, and with no ".."')
  }
  return { render, uses, pieces }
}

function join(pieces: Piece[], fields: Fields): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : piece.render(fields))).join('')
}
