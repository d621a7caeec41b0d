/** In V8, a substring keeps the whole chunk of the log that it was cut from in memory. A copy does not. */
export function copyText(text: string): string {
  return Buffer.from(text).toString()
}
