/**
 * Serves the viewer to the user's own browser. Logs are written by strangers, and this process holds the user's tokens.
 * So:
 *
 * 1. It listens on loopback only, and answers only GET and HEAD.
 * 2. Every path starts with a random key, which other users and other sites do not know.
 * 3. The `Host` must be ours, so that a site cannot reach it under a name of its own (DNS rebinding).
 * 4. Pages may load nothing from elsewhere, and send no referrer, which would hold the key.
 * 5. A stored file is never served as anything that a browser would run.
 */

import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'
import { getErrorCode, getErrorMessage, SettingsError } from '../base/errors.js'
import { createApi } from './routes.js'
import { serveStoredFile } from './stored-files.js'
import { NotFound, type ViewedArchive } from './viewed-archive.js'

const LOOPBACK = '127.0.0.1'
const KEY_BYTES = 24

const PAGE_POLICY = [
  "default-src 'none'",
  ...['script-src', 'style-src', 'img-src', 'connect-src', 'form-action'].map((kind) => `${kind} 'self'`),
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ')

const SAFETY_HEADERS = {
  'content-security-policy': PAGE_POLICY,
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'cache-control': 'no-store',
}

/** All pages are the same document, whose script draws what the address asks for. */
const PAGES = ['', 'builds', 'build', 'log', 'search', 'open']
const ASSET_TYPES = {
  'app.js': 'text/javascript; charset=utf-8',
  'app.css': 'text/css; charset=utf-8',
  'icon.svg': 'image/svg+xml',
}

/** Returns the viewer's address, which ends with its key and a slash. Port 0 takes any free one. */
export async function startViewer(archive: ViewedArchive, port: number): Promise<string> {
  const server = createServer().listen(port, LOOPBACK)
  await once(server, 'listening').catch((error: unknown) => {
    const reason = getErrorCode(error) === 'EADDRINUSE' ? 'it is in use' : getErrorMessage(error)
    throw new SettingsError(`Port ${port} cannot be opened: ${reason}. Choose another, or leave out --port.`)
  })

  const host = `${LOOPBACK}:${(server.address() as AddressInfo).port}`
  const key = randomBytes(KEY_BYTES).toString('base64url')
  const app = createApp(archive, key)
  // Hono's own `Request` and `Response` would replace the global ones, which our HTTP client relies on.
  const respond = getRequestListener(app.fetch, { overrideGlobalObjects: false })

  server.on('request', (request, response) => {
    for (const [name, value] of Object.entries(SAFETY_HEADERS)) response.setHeader(name, value)
    if (request.headers.host !== host || !startsWithKey(request.url ?? '', key)) {
      response.writeHead(403, { 'content-type': 'text/plain' }).end('Use the address that "ci-archiver web" printed.\n')
    } else if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { allow: 'GET, HEAD' }).end()
    } else {
      void respond(request, response)
    }
  })
  return `http://${host}/${key}/`
}

function startsWithKey(path: string, key: string): boolean {
  const expected = Buffer.from(`/${key}/`)
  const given = Buffer.from(path).subarray(0, expected.length)
  return given.length === expected.length && timingSafeEqual(given, expected)
}

function createApp(archive: ViewedArchive, key: string): Hono {
  // This code runs from the bundle, which has the pages' files in a folder beside it.
  const readAsset = (name: string): Promise<string> => readFile(join(import.meta.dirname, 'viewer', name), 'utf8')
  const rawPrefix = `/${key}/raw/`

  const app = new Hono()
  for (const page of PAGES) app.get(`/${key}/${page}`, async (context) => context.html(await readAsset('index.html')))
  for (const [name, type] of Object.entries(ASSET_TYPES)) {
    app.get(`/${key}/${name}`, async (context) => context.body(await readAsset(name), 200, { 'content-type': type }))
  }
  app.route(`/${key}/api`, createApi(archive))
  app.get(`${rawPrefix}*`, ({ req }) => serveStoredFile(archive, new URL(req.url).pathname.slice(rawPrefix.length)))
  app.onError((error, context) => context.text(`${error.message}\n`, error instanceof NotFound ? 404 : 500))
  return app
}
