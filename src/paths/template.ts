import { suggestion } from '../base/wording.js'
import { access, format, type Value } from './format.js'

export type Fields = Record<string, Value | undefined>

export interface Template {
  render(fields: Fields): string
  /** The built-in placeholders that it uses, directly or through `vars`. */
  uses: ReadonlySet<string>
}

export interface Vocabulary {
  placeholders: readonly string[]
  vars: Record<string, string>
  /** Older names, each with the template that it stands for. They win over placeholders and vars. */
  aliases?: Record<string, string>
}

type Render = Template['render']

const TOKEN = /\{\{|\}\}|\{([^{}]*)\}|[{}]|[^{}]+/g
const PLACEHOLDER = /^([^[.:!]*)((?:\[[^\]]*\]|\.\w+)*)(!s)?(?::(.*))?$/s
const MOST_PLACEHOLDERS = 1000

/** Compiles Python's format syntax, with slices. Throws a SyntaxError that names what is wrong. */
export function compileTemplate(source: string, { placeholders, vars, aliases = {} }: Vocabulary): Template {
  const uses = new Set<string>()
  let expansions = 0

  function compile(text: string, trail: string[]): Render {
    const pieces = Array.from(text.matchAll(TOKEN), ([token, inner]): Render => {
      if (inner !== undefined) return placeholder(inner, trail)
      if (token === '{' || token === '}')
        throw new SyntaxError(`a "${token}" has no partner; write ${token + token} for a brace`)
      return () => (token === '{{' || token === '}}' ? token.slice(1) : token)
    })
    return (fields) => pieces.map((piece) => piece(fields)).join('')
  }

  function placeholder(text: string, trail: string[]): Render {
    const [, name, accessors = '', asText, spec = ''] = PLACEHOLDER.exec(text) ?? []
    if (name === undefined) throw new SyntaxError(`"{${text}}" is not a placeholder`)
    if (++expansions > MOST_PLACEHOLDERS) throw new SyntaxError(`vars expand to over ${MOST_PLACEHOLDERS} placeholders`)
    const lookUp = resolve(name, trail)
    const steps: string[] = accessors.match(/\[[^\]]*\]|\.\w+/g) ?? []
    return (fields) => {
      const value = steps.reduce(access, lookUp(fields))
      return format(asText ? format(value, '') : value, spec)
    }
  }

  function resolve(name: string, trail: string[]): (fields: Fields) => Value {
    if (Object.hasOwn(aliases, name)) return compile(aliases[name] ?? '', trail)
    if (placeholders.includes(name)) {
      uses.add(name)
      return (fields) => fields[name] ?? 'UNK'
    }
    if (trail.includes(name)) throw new SyntaxError(`vars form a cycle: ${[...trail, name].join(' -> ')}`)
    if (Object.hasOwn(vars, name)) return compile(vars[name] ?? '', [...trail, name])
    const place = trail.length > 0 ? ` in vars.${trail.at(-1) ?? ''}` : ''
    const advice = suggestion(name, [...placeholders, ...Object.keys(vars)])
    throw new SyntaxError(`unknown placeholder "{${name}}"${place}. ${advice}`)
  }

  const render = compile(source, [])
  // A trial finds bad slices and formats now, and not at the first build.
  const moment = { time: new Date(0), local: false }
  const sample = render({ timestamp: moment, timestamp_local: moment })
  if (/^(?:[/\\]|[A-Za-z]:[/\\])|(?:^|\/)\.\.(?:\/|$)/.test(sample) || /^[./]*$/.test(sample)) {
    throw new SyntaxError('a path must lead to a place inside the archive: not empty, not absolute, and with no ".."')
  }
  return { render, uses }
}
