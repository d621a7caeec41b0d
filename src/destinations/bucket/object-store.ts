import type { Content } from './content.js'

export interface StoredObject {
  version: string
  body: AsyncIterable<Buffer>
}

export interface Page {
  keys: string[]
  /** Each ends in `/`. */
  folders: string[]
  /** Asks for the page after this one, if there is one. */
  next?: string
}

/** All that an archive needs of a bucket. Nothing is ever deleted. */
export interface ObjectStore {
  /** One try, because the caller has to read the body before it knows of success. The others retry. */
  get(key: string): Promise<StoredObject | undefined>
  version(key: string): Promise<string | undefined>
  /**
   * Writes only over the version that `replaces` names or, with none, where nothing is. Gives the new version, or
   * undefined if something else is there. That may be this very write, when the answer to its first try was lost.
   */
  put(key: string, content: Content, replaces: string | undefined): Promise<string | undefined>
  /** A `shallow` listing ends each key at the next `/`, and gives those as folders. */
  list(prefix: string, options: { shallow: boolean; page?: string }): Promise<Page>
}
