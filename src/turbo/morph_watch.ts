import { inertCloneOf } from "../dom/tree.js"
import { type Diversion, FrozenChildren, SparedElement } from "./diversions.js"
import { BEFORE_RENDER, type Listen } from "./events.js"
import { BEFORE_MORPH, type BeforeMorphEvent, type Morpher } from "./morpher.js"
import type { Submit, SubmitWatch } from "./submits.js"

/** A morph that the server has asked for, and that has changed nothing yet. */
export interface IncomingMorph {
  target: Element
  /** Whether the target itself stays as it is. */
  isOfChildren: boolean
  /** What the target, or its children, are to become. */
  sent: ChildNode[]
  /** The submit that this morph answers. */
  answered: Submit | undefined
  /** Keeps the morph from one element. Once the morph has ended, the callback does its work instead. */
  spare(live: Element, sent: Element, instead: () => void): void
  /** Keeps the morph from everything. The callback may use up the nodes that it is given. */
  takeOver(instead: (sent: ChildNode[]) => void): void
}

export interface MorphDelegate {
  /** Whether a morph of this element alone is the delegate's business. */
  guards(element: Element): boolean
  /** Whether these nodes can only be meant for all the children of the target's parent. */
  areSiblings(target: Element, sent: ChildNode[]): boolean
  willMorph(morph: IncomingMorph): void
  /** A morph from which something is kept is about to make its first change. */
  didBegin(): void
  /** Call the work. It does what the callbacks do. */
  didEnd(work: () => void): void
  /** A stream that is no morph has put these nodes into that parent, or taken others out. */
  didStream(parent: Element, nodes: Node[]): void
}

interface Stream extends HTMLElement {
  targetElements: Element[]
  templateElement: HTMLTemplateElement
}

type StreamEvent = CustomEvent<{ render(stream: Stream): Promise<void> }>

/** Tells its delegate of each morph before it happens, whether it comes by a page, a frame, a stream or a script. */
export class MorphWatch {
  readonly #delegate: MorphDelegate
  readonly #submits: SubmitWatch
  readonly #diversions = new Map<Diversion, () => void>()
  /** "announced" is for a morph that Turbo has told of, and that may be some frames away. */
  #phase: "idle" | "announced" | "running" = "idle"

  constructor(listen: Listen, delegate: MorphDelegate, submits: SubmitWatch, morpher: Morpher) {
    this.#delegate = delegate
    this.#submits = submits
    listen(window, BEFORE_RENDER, ({ detail }: CustomEvent<{ newBody: Element; renderMethod?: string }>) => {
      if (detail.renderMethod === "morph") this.#announce(document.body, [detail.newBody], false)
    })
    listen(window, "turbo:before-frame-morph", ({ target, detail }: CustomEvent<{ newElement: Element }>) => {
      this.#announce(target as Element, [...detail.newElement.childNodes], true)
      queueMicrotask(() => this.#end())
    })
    listen(window, "turbo:before-stream-render", (event: StreamEvent) => this.#wrapStream(event))
    listen(window, BEFORE_MORPH, (event: BeforeMorphEvent) => morpher.isRunning || this.#meet(event), true)
    for (const type of ["turbo:morph", "turbo:render"]) listen(window, type, () => this.#end(), true)
  }

  #wrapStream({ detail }: StreamEvent): void {
    const { render } = detail
    detail.render = async (stream) => {
      if (this.#submits.reading) await this.#submits.reading
      if (!stream.matches("[method=morph]:is([action=replace],[action=update])"))
        return this.#observe(() => render(stream))

      // Several targets share one template, so each is met only when its morph begins.
      const [target, another] = stream.targetElements
      const sent = [...stream.templateElement.content.childNodes]
      if (target && !another) this.#announce(target, sent, stream.matches("[action=update]"), stream)
      await render(stream)
      this.#end()
    }
  }

  #observe(render: () => Promise<void>): Promise<void> {
    const observer = new MutationObserver(() => {})
    observer.observe(document.body, { childList: true, subtree: true })
    const rendering = render()
    for (const { target, addedNodes } of observer.takeRecords())
      this.#delegate.didStream(target as Element, [...addedNodes])
    observer.disconnect()
    return rendering
  }

  // Turbo collects ids as a morph begins, so only what is pinned before that is sure to be paired.
  #announce(target: Element, sent: ChildNode[], isOfChildren: boolean, stream?: Stream): void {
    this.#end()
    this.#phase = "announced"
    this.#offer(target, sent, isOfChildren, this.#submits.answeredBy(stream), (node) => (node.remove(), node))
  }

  #meet(event: BeforeMorphEvent): void {
    const [element, sent] = [event.target as Element, event.detail.newElement]
    const isCaught = (): boolean => [...this.#diversions.keys()].some((diversion) => diversion.catches(element, sent))
    const wasIdle = this.#phase === "idle"
    if (wasIdle && !sent) return
    if (this.#phase !== "running") {
      this.#phase = "running"
      queueMicrotask(() => this.#end())
      if (this.#diversions.size > 0) this.#delegate.didBegin()
    }
    if (isCaught()) return event.preventDefault()
    if (!sent || !(wasIdle || this.#delegate.guards(element))) return

    this.#offerUnannounced(element, sent)
    if (this.#diversions.size > 0) this.#delegate.didBegin()
    if (isCaught()) event.preventDefault()
  }

  /** A script has called Turbo's own function. The first element that it meets may be the target or one of its children. */
  #offerUnannounced(element: Element, counterpart: Element): void {
    const sent = [...(counterpart.parentNode?.childNodes ?? [counterpart])]
    const isOfChildren = this.#delegate.areSiblings(element, sent)
    const target = isOfChildren ? element.parentElement! : element
    // Turbo is still going through the nodes, so they must stay where they are.
    this.#offer(target, isOfChildren ? sent : [counterpart], isOfChildren, this.#submits.answeredBy(), inertCloneOf)
  }

  #offer(
    target: Element,
    sent: ChildNode[],
    isOfChildren: boolean,
    answered: Submit | undefined,
    take: (node: ChildNode) => ChildNode,
  ): void {
    this.#delegate.willMorph({
      target,
      sent,
      isOfChildren,
      answered,
      spare: (live, counterpart, instead) => this.#diversions.set(new SparedElement(live, counterpart), instead),
      takeOver: (instead) => {
        const nodes = sent.map(take)
        this.#diversions.set(new FrozenChildren(isOfChildren ? target : target.parentElement!), () => instead(nodes))
      },
    })
  }

  #end(): void {
    const diversions = [...this.#diversions]
    this.#diversions.clear()
    this.#phase = "idle"
    const reached = diversions.filter(([diversion]) => diversion.end())
    if (reached.length > 0) this.#delegate.didEnd(() => reached.forEach(([, instead]) => instead()))
  }
}
