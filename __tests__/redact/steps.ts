// A backtracking matcher that does what V8's does, and counts. It stands in for a clock, which no test can trust.

type Next = (at: number) => boolean
type Matcher = { single?: (at: number) => boolean; run: (at: number, next: Next) => boolean }

const TOKEN = /\((?:\?(?:<?[=!]|:|<\w+>))?|\[(?:\\.|[^\]])*\]|\\(?:x\w\w|u\w{4}|.)|\{\d+(?:,\d*)?\}\??|[*+?]\??|./gs
const REPEATS = { '*': [0, Infinity], '+': [1, Infinity], '?': [0, 1] }

let [text, steps] = ['', 0]

function compile(source: string, flags: string): Matcher {
  const tokens = source.match(TOKEN)

  function choice(step: 1 | -1): Matcher {
    const options = [sequence(step)]
    while (tokens[0] === '|' && tokens.shift()) options.push(sequence(step))
    return { run: (at, next) => options.some((option) => option.run(at, next)) }
  }

  function sequence(step: 1 | -1): Matcher {
    const items = []
    while (tokens.length > 0 && !'|)'.includes(tokens[0])) items.push(repeated(atom(step), step))
    if (step < 0) items.reverse()
    const from = (index, at, next) =>
      index < items.length ? items[index].run(at, (end) => from(index + 1, end, next)) : next(at)
    return { run: (at, next) => from(0, at, next) }
  }

  function atom(step: 1 | -1): Matcher {
    const token = tokens.shift()
    if (token[0] === '(') {
      const look = /^\(\?(<?)([=!])/.exec(token)
      const body = choice(look ? (look[1] ? -1 : 1) : step)
      tokens.shift()
      return look ? { run: (at, next) => body.run(at, () => true) === (look[2] === '=') && next(at) } : body
    }
    const native = new RegExp(token, `${flags}y`)
    const fits = (subject, at) => ((native.lastIndex = at), exec.call(native, subject) !== null)
    if (/^(?:[$^]|\\b)$/i.test(token)) return { run: (at, next) => (steps++, fits(text, at) && next(at)) }
    const known = []
    const single = (at) => (steps++, at >= 0 && at < text.length && (known[text.charCodeAt(at)] ??= fits(text, at)))
    return { single, run: (at, next) => single(step > 0 ? at : at - 1) && next(at + step) }
  }

  function repeated(body: Matcher, step: 1 | -1): Matcher {
    const [, sign, least, comma, most, lazy] = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)$/.exec(tokens[0] ?? '') ?? []
    if (lazy === undefined) return body
    tokens.shift()
    const [min, max] = REPEATS[sign] ?? [Number(least), Number(comma ? most || Infinity : least)]
    // The ends of each round are kept in a list, because a long repeat would overflow the stack.
    const run = (start, next) => {
      const todo = [[start, 0, false]]
      for (let state; (state = todo.pop());) {
        const [at, count, leave] = state
        if (count >= min && (leave || lazy) && next(at)) return true
        if (leave) continue
        if (!lazy) todo.push([at, count, true])
        const ends = []
        if (count < max) body.run(at, (end) => (end !== at || count < min) && ends.push(end) < 0)
        for (const end of ends.reverse()) todo.push([end, count + 1, false])
      }
      return false
    }
    const runSingle = (start, next) => {
      let count = 0
      while (count < max && body.single(start + count * step - Number(step < 0))) count++
      for (; count >= min; count--) if (next(start + count * step)) return true
      return false
    }
    return { run: body.single && !lazy ? runSingle : run }
  }

  return choice(1)
}

const { exec } = RegExp.prototype
const compiled = new Map<string, Matcher>()

/** How many characters all regular expressions look at during `work`. */
export function stepsOf(work: () => unknown): number {
  steps = 0
  RegExp.prototype.exec = function counting(subject) {
    const from = this.sticky || this.global ? this.lastIndex : 0
    const result = exec.call(this, subject)
    RegExp.prototype.exec = exec
    const key = String(this)
    if (!compiled.has(key)) compiled.set(key, compile(this.source, this.flags.replace(/[dgy]/g, '')))
    let end = -1
    text = subject
    for (let at = from; end < 0 && at <= (this.sticky ? from : text.length); at++) {
      compiled.get(key).run(at, (reached) => (end = reached) >= 0)
    }
    if (end !== (result ? result.index + result[0].length : -1)) throw new Error(`the count went astray in ${key}`)
    RegExp.prototype.exec = counting
    return result
  }
  try {
    work()
  } finally {
    RegExp.prototype.exec = exec
  }
  return steps
}
