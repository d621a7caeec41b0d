import { strftime, type Moment } from './strftime.js'

/** Python formats a number and a string differently, so a field keeps the type that it has in tinuous. */
export type Value = string | number | Moment

const TIME_ATTRIBUTES: Record<string, string> = { year: 'Y', month: 'm', day: 'd', hour: 'H', minute: 'M', second: 'S' }

/** Applies one `[a:b:c]`, `[i]` or `.attribute`. */
export function access(value: Value, accessor: string): Value {
  if (typeof value === 'object') {
    const directive = TIME_ATTRIBUTES[accessor.slice(1)]
    if (directive) return Number(strftime(`%${directive}`, value))
    throw new SyntaxError(`a time has no ${accessor}; give it a format, as in {timestamp:%Y-%m-%d}`)
  }
  const parts = /^\[(-?\d+)?(?:(:)(-?\d+)?(?::(-?[1-9]\d*)?)?)?\]$/.exec(accessor)
  if (!parts || accessor === '[]') throw new SyntaxError(`"${accessor}" is not a slice such as [:7]`)
  const [start, , stop, step = 1] = parts.slice(1).map((part: string | undefined) => (part ? Number(part) : undefined))
  const characters = Array.from(String(value))
  if (!parts[2]) return characters.at(start ?? 0) ?? ''
  const mirrored = (index: number | undefined): number | undefined => (index === undefined ? index : -index - 1)
  const picked = step > 0 ? characters.slice(start, stop) : characters.reverse().slice(mirrored(start), mirrored(stop))
  return picked.filter((_, at) => at % step === 0).join('')
}

/** Applies what follows the colon in a placeholder. */
export function format(value: Value, spec: string): string {
  if (typeof value === 'object') {
    return strftime(spec || `%F %T${value.time.getUTCMilliseconds() ? '.%f' : ''}%:z`, value)
  }
  if (spec === '') return String(value)
  const parts = /^(?:(.)?([<>^]))?(0)?(\d{0,3})(?:\.(\d+))?([sd]?)$/su.exec(spec)
  if (!parts) throw new SyntaxError(`":${spec}" is not a format such as :0>4`)
  const numeric = typeof value === 'number' || parts[6] === 'd'
  const [, fill = parts[3] ?? ' ', align = numeric ? '>' : '<', , width, precision] = parts
  const characters = Array.from(String(value)).slice(0, precision ? Number(precision) : undefined)
  const missing = Math.max(0, Number(width) - characters.length)
  const before = align === '>' ? missing : align === '^' ? missing >> 1 : 0
  return fill.repeat(before) + characters.join('') + fill.repeat(missing - before)
}
