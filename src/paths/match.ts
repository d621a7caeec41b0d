/**
 * Matches a path against a template, and reads the placeholders' values back from it. This is the reverse of rendering,
 * and is how files that have no record, such as those that tinuous downloaded, are recognised.
 *
 *     template    {year}/{ci}/{commit[:7]}/{number:0>4}
 *     path        2026/github/5fa085e/0012/0_build.txt
 *     values      year 2026, ci github, number 12
 *     starts      commit 5fa085e
 *     rest        0_build.txt
 *
 * The template becomes one regular expression:
 *
 * 1. Plain text matches itself, also with the escapes that a destination may have applied.
 * 2. A placeholder becomes a capturing group, built from what its value can be and how it is sliced and padded. A time
 *    becomes one group for each of its parts (`time-fragments.ts`).
 * 3. A placeholder that is repeated with the same spelling becomes a backreference, so both must have the same text.
 * 4. A name between two slashes that can be empty becomes optional, because a stored path has no empty names.
 *
 * Invariant: a slice is never passed off as a whole value. The start of a value goes to `starts`, and any other slice
 * only to `texts`. A slice goes to `values` only if it cannot have cut anything, or identifies one of a few choices.
 */
import { buildChoiceFragment, buildLiteralPattern, type PathFragment } from './fragment.js'
import { UNKNOWN_VALUE, type Placeholder, type Template } from './template.js'
import { buildTimeFragments } from './time-fragments.js'

interface ValuePattern {
  /** The pattern for a whole value. */
  whole: string
  /** The pattern for any one character of a value. It is used where the template slices the value. */
  character: string
}

/** What a placeholder's value can be: one of a few choices, or anything that fits a pattern. */
export type PlaceholderValues = readonly string[] | ValuePattern

export interface PathMatch {
  /** The placeholders whose whole value the path gives. The parts of a local time have `local.` before their names. */
  values: Record<string, string>
  /** The placeholders of which the path gives only the start. */
  starts: Record<string, string>
  /** The text that each placeholder matched, by its spelling in the template, such as `commit[:7]`. */
  texts: Record<string, string>
  /** The path inside the folder that the template names, or "" if the template names the file. */
  rest: string
}

/** Any text without a slash. */
export const ANY_NAME: PlaceholderValues = { whole: '[^/]+?', character: '[^/]' }

/** The placeholders that hold a time, each with the prefix that its parts get in `values`. */
const TIME_PREFIXES: Record<string, string> = { timestamp: '', timestamp_local: 'local.' }
/** A fragment puts this before a placeholder's name if it has read only the start of the value. */
const START_MARKER = '^'
/** A backreference as `compilePathMatcher` writes it, such as `(?:\2)`. */
const BACKREFERENCE = /\(\?:\\\d+\)/g
/** The start of a format spec: `[[fill]align][0][width][.precision]`. */
const SPEC_START = /^(?:(?<fill>.)?[<>^])?(?<zero>0)?(?<width>\d*)(?<precision>\.\d+)?/su

/** A value that is longer than any name, and whose characters all differ. Slicing it shows what a slice keeps. */
const PROBE_LENGTH = 300
const FIRST_CJK_CHARACTER = 0x4e00
const PROBE_VALUE = String.fromCharCode(
  ...Array.from({ length: PROBE_LENGTH }, (_, index) => FIRST_CJK_CHARACTER + index),
)

interface CapturingGroup extends PathFragment {
  spelling: string
}

/**
 * Returns a function that matches paths against the template. If the template names a folder, `restPattern` is the
 * pattern for a path inside it.
 */
export function compilePathMatcher(
  template: Template,
  getValues: (name: string) => PlaceholderValues,
  restPattern?: string,
): (path: string) => PathMatch | undefined {
  const groups: CapturingGroup[] = []

  /** Returns the pattern for a new group, or a backreference to the earlier group with this spelling. */
  function capture(fragment: PathFragment, spelling: string): string {
    const earlier = groups.findIndex((group) => group.spelling === spelling)
    if (earlier >= 0) return `(?:\\${earlier + 1})`
    groups.push({ ...fragment, spelling })
    return `(${fragment.pattern})`
  }

  const patterns = template.parts.flatMap((part) => {
    if (typeof part === 'string') {
      const namesAndSlashes = part.split(/(\/)/).filter(Boolean)
      return namesAndSlashes.map(buildLiteralPattern)
    }
    const fragments = buildFragments(part, getValues)
    return fragments.map((fragment, index) => capture(fragment, spellFragment(part, index)))
  })
  const restGroup = restPattern ? `(/(?:${restPattern}))` : '()'
  const regex = new RegExp(`^${joinAsPath(patterns)}${restGroup}$`, 's')

  return (path) => {
    // Every name in the pattern starts with a slash, the first one too.
    const captures = regex.exec(`/${path}`)
    return captures ? readMatch(captures, groups) : undefined
  }
}

function readMatch(captures: RegExpExecArray, groups: CapturingGroup[]): PathMatch {
  const slashAndRest = captures.at(-1) ?? ''
  const match: PathMatch = { values: {}, starts: {}, texts: {}, rest: slashAndRest.slice(1) }
  for (const [index, { spelling, readValues }] of groups.entries()) {
    const text = captures[index + 1] ?? ''
    match.texts[spelling] = text
    for (const [name, value] of Object.entries(readValues?.(text) ?? {})) {
      if (name.startsWith(START_MARKER)) match.starts[name.slice(START_MARKER.length)] = value
      else match.values[name] = value
    }
  }
  return match
}

/** Spells a placeholder as the template does, such as `commit[:7]`. A time's later fragments get their index too. */
function spellFragment({ name, accessors, spec }: Placeholder, index: number): string {
  const spelling = name + accessors.join('') + (spec ? `:${spec}` : '')
  return index === 0 ? spelling : `${spelling} ${index}`
}

/**
 * Groups the patterns into names at each slash, and puts a slash before each name. Like `safePath`, it drops "" and
 * ".".
 */
function joinAsPath(patterns: string[]): string {
  const names: string[] = []
  let currentName = ''
  for (const pattern of patterns) {
    if (pattern === '/') {
      names.push(currentName)
      currentName = ''
    } else {
      currentName += pattern
    }
  }
  names.push(currentName)

  return names
    .filter((name) => name !== '' && name !== buildLiteralPattern('.'))
    .map((name) => (canBeEmpty(name) ? `(?:/${name})?` : `/${name}`))
    .join('')
}

function canBeEmpty(pattern: string): boolean {
  // A backreference may point outside this pattern, so it is treated as some text that is not empty.
  const standalone = pattern.replace(BACKREFERENCE, '.')
  return new RegExp(`^${standalone}$`).test('')
}

function buildFragments(placeholder: Placeholder, getValues: (name: string) => PlaceholderValues): PathFragment[] {
  const timePrefix = TIME_PREFIXES[placeholder.name]
  if (timePrefix !== undefined) return buildTimeFragments(placeholder, timePrefix)

  const values = getValues(placeholder.name)
  if (!('whole' in values)) {
    return [buildChoiceFragment(placeholder.name, values, (value) => renderWith(placeholder, value))]
  }
  // A precision cuts a value short, as a slice does: `{commit:.7}`.
  const hasPrecision = SPEC_START.exec(placeholder.spec)?.groups?.precision !== undefined
  const isSliced = placeholder.accessors.length > 0 || hasPrecision
  return [isSliced ? buildSlicedFragment(placeholder, values) : buildWholeFragment(placeholder, values)]
}

function buildWholeFragment(placeholder: Placeholder, values: ValuePattern): PathFragment {
  const padding = describePadding(placeholder)
  return {
    pattern: `${padding.pattern}(?:${values.whole}|${UNKNOWN_VALUE})${padding.pattern}`,
    readValues(paddedText) {
      const text = padding.strip(paddedText)
      return text === UNKNOWN_VALUE ? {} : { [placeholder.name]: text }
    },
  }
}

/** Instead of interpreting the slices, this applies them to sample values and looks at what is left. */
function buildSlicedFragment(placeholder: Placeholder, values: ValuePattern): PathFragment {
  const { name } = placeholder
  const padding = describePadding(placeholder)
  const unknownText = renderWith(placeholder, UNKNOWN_VALUE)
  const slicedProbe = padding.strip(renderWith(placeholder, PROBE_VALUE))
  const keepsStart = PROBE_VALUE.startsWith(slicedProbe)
  // `[:7]` limits the length. `[:-2]` keeps most of the probe, and cuts even a short value.
  const isLengthLimit = slicedProbe.length < PROBE_LENGTH / 2

  const mayBeEmpty = renderWith(placeholder, 'x') === '' || new RegExp(`^(?:${values.whole})$`).test('')
  const minLength = mayBeEmpty ? 0 : 1
  const maxLength = Math.max(minLength, slicedProbe.length)
  const slicePattern = `(?:${values.character}){${minLength},${maxLength}}`

  return {
    pattern: `${padding.pattern}(?:${slicePattern}|${buildLiteralPattern(unknownText)})${padding.pattern}`,
    readValues(paddedText) {
      const text = padding.strip(paddedText)
      if (!keepsStart || text === unknownText || text === '') return {}
      // A text that is shorter than the limit cannot have been cut.
      const isWhole = isLengthLimit && text.length < slicedProbe.length
      return { [isWhole ? name : START_MARKER + name]: text }
    },
  }
}

interface Padding {
  /** Matches any amount of it. */
  pattern: string
  strip: (text: string) => string
}

/** Describes the padding that a format spec adds, such as the zeros of `{number:0>4}`. */
function describePadding(placeholder: Placeholder): Padding {
  const { fill, zero, width } = SPEC_START.exec(placeholder.spec)?.groups ?? {}
  if (!width) return { pattern: '', strip: (text) => text }

  const pattern = `(?:${buildLiteralPattern(fill ?? zero ?? ' ')})*`
  const isCentered = placeholder.spec.includes('^')

  /** Leaves at least one character, so that `0000` is read as 0. */
  function strip(text: string): string {
    if (text.length > Number(width)) return text
    const isLeftAligned = renderWith(placeholder, '1').startsWith('1')
    // With `0<4`, the zeros of the padding cannot be told from a number's own, so `1200` is read as 12.
    if (isLeftAligned) return text.replace(new RegExp(`(?<=.)${pattern}$`), '')
    return text.replace(new RegExp(`^${pattern}(.+?)${isCentered ? pattern : ''}$`), '$1')
  }
  return { pattern, strip }
}

function renderWith(placeholder: Placeholder, value: string): string {
  // In the old path keys, `{commit}` and `{abbrev_commit}` are aliases that read `build_commit`.
  return placeholder.render({ [placeholder.name]: value, build_commit: value })
}
