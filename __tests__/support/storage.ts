import { Answer, StandIn } from './stand-in.js'

/** The other host, to which the services redirect downloads. */
export class Storage extends StandIn {
  #held: Answer[] = []

  constructor() {
    super()
    this.on('GET /:kind/:slot', ({ params }) => this.#held[Number(params.slot)])
  }

  link(kind: string, body: string | Buffer, type = 'application/octet-stream') {
    return `${this.url}/${kind}/${this.#held.push(new Answer(200, body, { 'content-type': type })) - 1}`
  }

  redirect(kind: string, body: string | Buffer, type?: string) {
    return new Answer(302, '', { location: this.link(kind, body, type) })
  }
}
