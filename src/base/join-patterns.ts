/** An escaped character or a character class. A `|` or a parenthesis in there is plain text. */
const ESCAPE_OR_CLASS = /\\.|\[(?:\\.|[^\]\\])*\]/g

/**
 * Builds one pattern that matches wherever any of these does. They must have no flags.
 *
 * Those that start with `^` share one anchor, so that the engine does not try each of them at every position:
 * `/^a/`, `/b/` and `/^c/` become `/^(?:a|c)|b/`.
 */
export function joinPatterns(...patterns: RegExp[]): RegExp {
  const sources = patterns.map(({ source }) => source)
  const anchored = sources.filter(isAnchored).map((source) => source.slice('^'.length))
  const alternatives = sources.filter((source) => !isAnchored(source))
  if (anchored.length > 0) alternatives.unshift(`^(?:${anchored.join('|')})`)
  return new RegExp(alternatives.join('|'))
}

/** Whether a leading `^` applies to the whole pattern. It does in `^(?:a|b)`, but not in `^a|b`. */
function isAnchored(source: string): boolean {
  let depth = 0
  for (const character of source.replace(ESCAPE_OR_CLASS, '')) {
    if (character === '(') depth++
    else if (character === ')') depth--
    else if (character === '|' && depth === 0) return false
  }
  return source.startsWith('^')
}
