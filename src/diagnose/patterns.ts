/** One pattern that matches where any of these does. They must have no flags. */
export function anyOf(...patterns: RegExp[]): RegExp {
  const sources = patterns.map(({ source }) => source)
  // Sharing one anchor spares trying each of them at every position.
  const anchored = sources.filter(isAnchored).map((source) => source.slice(1))
  const others = sources.filter((source) => !isAnchored(source))
  return new RegExp([...(anchored.length > 0 ? [`^(?:${anchored.join('|')})`] : []), ...others].join('|'))
}

/** Whether a pattern begins with `^` and has no alternative at its top, which the anchor would not bind. */
function isAnchored(source: string): boolean {
  let depth = 0
  for (const sign of source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, '')) {
    if (sign === '|' && depth === 0) return false
    depth += Number(sign === '(') - Number(sign === ')')
  }
  return source.startsWith('^')
}
