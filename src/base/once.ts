/** Asks once for each key, also when the callers come at the same time. A failure is not remembered. */
export function once<Key = void, Value = unknown>(load: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  const answers = new Map<Key, Promise<Value>>()
  return (key) => {
    const answer =
      answers.get(key) ??
      load(key).catch((error: unknown) => {
        answers.delete(key)
        throw error
      })
    answers.set(key, answer)
    return answer
  }
}
