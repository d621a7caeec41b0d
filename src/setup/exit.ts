/** Ends the process once its output is out, without waiting for the connections that clients keep open. */
export async function exitWhenFlushed(...streams: NodeJS.WriteStream[]): Promise<never> {
  await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write('', resolve))))
  process.exit()
}
