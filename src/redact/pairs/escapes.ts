const NAMED_ENTITIES: Partial<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

/** `\u002B`, `%2B`, `&#x2B;`, `&#43;`, `&lt;`, `\"`. The last `;` may have been trimmed off as punctuation. */
const ESCAPE = /(?:\\{1,4}u00|%|&#x)([2-7][\da-f]);?|&#(\d{2,3});?|&(lt|gt|amp|quot|apos)(?:;|$)|\\(\W)/gi

/** Undoes the escapes of JSON, URLs, HTML and shells. They would make `&lt;password&gt;` look random. */
export function unescapeValue(printed: string): string {
  if (!/[\\%&]/.test(printed)) return printed
  return printed.replace(ESCAPE, (escape, hex?: string, decimal?: string, name?: string, symbol?: string) => {
    if (hex) return String.fromCharCode(parseInt(hex, 16))
    if (decimal) return String.fromCharCode(Number(decimal))
    return symbol ?? NAMED_ENTITIES[name ?? ''] ?? escape
  })
}
