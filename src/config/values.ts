import { suggestion } from '../base/wording.js'

/** Readers for the values that people type, in a config, an input or a flag. Each throws a SyntaxError that says what fits. */

const SIZE_UNITS = ['', 'k', 'm', 'g', 't']

export function parseBoolean(text: string): boolean {
  if (/^(?:true|yes|on|y|t|1)$/i.test(text.trim())) return true
  if (/^(?:false|no|off|n|f|0)$/i.test(text.trim())) return false
  throw new SyntaxError(`"${text}" is neither true nor false.`)
}

export function parseNumber(text: string): number {
  if (/^\+?(?:\d+\.?\d*|\.\d+)(?:e\+?\d+)?$/i.test(text.trim()) && Number(text) <= 1e6) return Number(text)
  throw new SyntaxError(`"${text}" is not a number from 0 to a million, such as 30 or 0.5.`)
}

export function parseSize(text: string): number {
  const [, amount, unit = '', binary] = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?)?(?:b|bytes?)?$/i.exec(text.trim()) ?? []
  if (!Number(amount)) throw new SyntaxError(`"${text}" is not a size such as 500 MB or 1.5 GiB.`)
  return Math.round(Number(amount) * (binary ? 1024 : 1000) ** SIZE_UNITS.indexOf(unit.toLowerCase()))
}

export function parseChoice<T extends string>(text: string, known: readonly T[]): T {
  const found = known.find((word) => word.toLowerCase() === text.trim().toLowerCase())
  if (found === undefined) throw new SyntaxError(`unknown value "${text}". ${suggestion(text, known)}`)
  return found
}

export function parseRepo(text: string): string {
  if (/^\w[\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(text.trim())) return text.trim()
  throw new SyntaxError(`"${text}" is not a repository in the form OWNER/NAME.`)
}

/** GitHub ignores case. */
export const sameRepo = (a: string, b: string | undefined): boolean => a.toLowerCase() === b?.toLowerCase()
