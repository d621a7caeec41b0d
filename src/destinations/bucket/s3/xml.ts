const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

/** What stands inside each element of this name. S3's answers never nest an element in one of its own name. */
export function elements(xml: string, name: string): string[] {
  return Array.from(xml.matchAll(new RegExp(`<${name}(?:\\s[^>]*)?>(.*?)</${name}>`, 'gs')), ([, inner = '']) => inner)
}

/** The text of the first element of this name. */
export function textOf(xml: string, name: string): string | undefined {
  return elements(xml, name)[0]?.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (whole, code?: string, entity?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[entity ?? ''] ?? whole),
  )
}
