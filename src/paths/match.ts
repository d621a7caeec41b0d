import { literally, oneOf, type Fragment } from './pattern.js'
import type { Slot, Template } from './template.js'
import { timeFragments } from './time-pattern.js'

/** What a placeholder can be: one of a few values, or what a pattern describes. */
export type Shape = readonly string[] | { whole: string; sign: string }

export interface PathMatch {
  /** The placeholders whose whole value the path gives. A local time's parts have `local.` before their names. */
  values: Record<string, string>
  /** Those of which it gives only the start. */
  starts: Record<string, string>
  /** The text of each placeholder, sliced or not, by its spelling: `commit[:7]`. */
  texts: Record<string, string>
  /** What follows the template's own part, without the slash between them. */
  rest: string
}

export const ANY_NAME: Shape = { whole: '[^/]+?', sign: '[^/]' }

const TIMES: Record<string, string> = { timestamp: '', timestamp_local: 'local.' }
/** Marks a value that a slice may have cut short. */
const START = '^'

/** The reverse of `render`. `rest` is the pattern for what lies inside the template's folder, if it names one. */
export function pathMatcher(
  template: Template,
  shapeOf: (name: string) => Shape,
  rest?: string,
): (path: string) => PathMatch | undefined {
  const groups: (Fragment & { spelling?: string })[] = []
  const patterns = template.pieces.flatMap((piece) => {
    if (typeof piece === 'string') return piece.split(/(\/)/).filter(Boolean).map(literally)
    const prefix = TIMES[piece.name]
    const fragments = prefix === undefined ? [fragmentOf(piece, shapeOf(piece.name))] : timeFragments(piece, prefix)
    return fragments.map((fragment, at) => {
      const spelling = `${piece.name}${piece.steps.join('')}${piece.spec && `:${piece.spec}`}${at > 0 ? ` ${at}` : ''}`
      const earlier = groups.findIndex((group) => group.spelling === spelling)
      return earlier >= 0 ? `(?:\\${earlier + 1})` : (groups.push({ ...fragment, spelling }), `(${fragment.pattern})`)
    })
  })
  const regex = new RegExp(`^${asNames(patterns)}(${rest ? `/(?:${rest})` : ''})$`, 's')

  return (path) => {
    const found = regex.exec(`/${path}`)
    if (!found) return undefined
    const match: PathMatch = { values: {}, starts: {}, texts: {}, rest: found.at(-1)?.slice(1) ?? '' }
    for (const [at, { spelling = '', read }] of groups.entries()) {
      const text = (match.texts[spelling] = found[at + 1] ?? '')
      for (const [name, value] of Object.entries(read?.(text) ?? {})) {
        if (name.startsWith(START)) match.starts[name.slice(1)] = value
        else match.values[name] = value
      }
    }
    return match
  }
}

/** Puts a slash before each name. As in a path, there is no empty name and no `.`, so one that can be empty is optional. */
function asNames(patterns: string[]): string {
  const names = ['']
  for (const pattern of patterns) names.push(pattern === '/' ? '' : `${names.pop() ?? ''}${pattern}`)
  return names
    .filter((name) => name !== '' && name !== literally('.'))
    .map((name) => (new RegExp(`^${name.replace(/\(\?:\\\d+\)/g, '.')}$`).test('') ? `(?:/${name})?` : `/${name}`))
    .join('')
}

function fragmentOf(slot: Slot, shape: Shape): Fragment {
  const { name, steps, spec } = slot
  const show = (value: string): string => slot.render({ [name]: value, build_commit: value })
  if (!('whole' in shape)) return oneOf(name, shape, show)

  const [, given, zero, width, precision] = /^(?:(.)?[<>^])?(0)?(\d*)(\.\d+)?/su.exec(spec) ?? []
  const fill = literally(given ?? zero ?? ' ')
  const padding = width ? `(?:${fill})*` : ''
  const unpadded = (text: string): string => {
    if (!width || text.length > Number(width)) return text
    const leftAligned = show('1').startsWith('1')
    // Zeros behind a number cannot be told from its own.
    return text.replace(
      new RegExp(leftAligned ? `(?<=.)${padding}$` : `^${padding}(.+?)${spec.includes('^') ? padding : ''}$`),
      leftAligned ? '' : '$1',
    )
  }
  if (steps.length === 0 && !precision) {
    const read = (text: string): Record<string, string> => (unpadded(text) === 'UNK' ? {} : { [name]: unpadded(text) })
    return { pattern: `${padding}(?:${shape.whole}|UNK)${padding}`, read }
  }

  // What a slice keeps of a long value shows how long it can be, and whether it is the value's start.
  const long = Array.from({ length: 300 }, (_, at) => String.fromCharCode(0x4e00 + at)).join('')
  const kept = unpadded(show(long))
  const read = (padded: string): Record<string, string> => {
    const text = unpadded(padded)
    if (!long.startsWith(kept) || text === show('UNK') || text === '') return {}
    return { [text.length < kept.length && kept.length < long.length / 2 ? name : START + name]: text }
  }
  const least = show('x') === '' || new RegExp(`^(?:${shape.whole})$`).test('') ? 0 : 1
  const sliced = `(?:${shape.sign}){${least},${Math.max(least, kept.length)}}`
  return { pattern: `${padding}(?:${sliced}|${literally(show('UNK'))})${padding}`, read }
}
