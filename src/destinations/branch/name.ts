/** Throws a SyntaxError for a name that git would refuse. */
export function parseBranch(text: string): string {
  const name = text.replace(/^refs\/heads\//, '')
  if (/[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(?:^|\/)\.|\.lock(?:\/|$)|^[-/]|[./]$|^(?:@|HEAD|)$/u.test(name)) {
    throw new SyntaxError(`"${text}" is not a name that git allows for a branch.`)
  }
  return name
}
