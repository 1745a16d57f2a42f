import { Announcer } from "../../base/accessibility/announcer.js"
import { Misuse } from "../../dom/errors.js"
import { dropOverrides, overrideAttribute } from "../../dom/overrides.js"
import type { WrapperDetail } from "../../list/features/events.js"
import { Feature, message } from "../../list/features/feature.js"
import type { Params } from "../../list/features/hooks.js"
import type { Service } from "../../list/features/services.js"
import type { Item } from "../../list/item.js"
import type { List } from "../../list/list.js"
import { ownFetch } from "../../turbo/fetch.js"

const REMOVE_FAILED = message("removeFailed", "Item could not be removed.")

export interface ServerDeleteEvents {
  "remove-failed": WrapperDetail & { error: Error }
}

/** The `url` param of `remove`: the record is deleted at once, and not when the form is saved. */
export class ServerDelete extends Feature<ServerDeleteEvents> implements Service<"serverDelete"> {
  static messages = [REMOVE_FAILED]
  static service = "serverDelete" as const

  /** The address that deletes the original must not be the new item's. */
  static cleanClone(elements: HTMLElement[], list: List): void {
    const { actionAttribute } = list.kind.wiring
    for (const element of elements.filter((element) => /#remove\b/.test(element.getAttribute(actionAttribute) ?? ""))) {
      for (const name of element.getAttributeNames()) {
        if (/^data-(?!.*-attr-).*-url-param$/.test(name)) element.removeAttribute(name)
      }
    }
  }

  override willAct(params: Params): void {
    if (params.get("url") && !/^(get|post|put|patch|delete)$/i.test(methodIn(params))) {
      throw new Misuse(`The method param "${params.get("method")}" is unknown. Use delete, post, put, patch or get.`)
    }
  }

  // A new item has nothing on the server to delete.
  deleteRecord(item: Item, params: Params): Promise<Item | undefined> | undefined {
    const url = params.get("url")
    return url && !item.isUnsaved ? this.#delete(methodIn(params), url, item) : undefined
  }

  /** Turbo may have cached the page during a request. */
  override willLoad(): void {
    dropOverrides(this.list.scan.roots, "aria-busy")
  }

  async #delete(method: string, url: string, item: Item): Promise<Item | undefined> {
    const { list } = this
    const { element, recordId } = item
    overrideAttribute(element, "aria-busy", "true")
    const error = await request(method, url, element)
    overrideAttribute(element, "aria-busy", false)
    list.catchUp()
    // A morph may have replaced the item meanwhile.
    if (!error) return list.all.find((other) => other === item || (recordId !== "" && other.recordId === recordId))
    this.feature(Announcer).announce(REMOVE_FAILED)
    this.emit("remove-failed", { wrapper: element, error }, item)
  }
}

// `fetch` puts all methods into capitals but PATCH.
function methodIn(params: Params): string {
  return params.get("method")?.toUpperCase() ?? "DELETE"
}

/** Resolves to the error, or to nothing when the record is gone. */
async function request(method: string, url: string, item: Element): Promise<Error | undefined> {
  try {
    const isOwnServer = new URL(url, document.baseURI).origin === location.origin
    const headers = isOwnServer ? csrfHeaders(item) : []
    const send = isOwnServer ? ownFetch() : fetch
    // A browser follows a 302 with the same method, and would send DELETE to the parent's address.
    const response = await send(url, { method, headers, redirect: "manual" })
    if (response.ok || response.type === "opaqueredirect") return
    return new Error(`${method} ${url} answered ${response.status}`)
  } catch (error) {
    return error as Error
  }
}

function csrfHeaders(item: Element): [string, string][] {
  const form = item.closest("form") ?? document
  const tokens = {
    "X-CSRF-Token": document.querySelector<HTMLMetaElement>("meta[name=csrf-token]")?.content,
    "X-CSRFToken": form.querySelector<HTMLInputElement>("[name=csrfmiddlewaretoken]")?.value,
  }
  return Object.entries(tokens).filter((header): header is [string, string] => Boolean(header[1]))
}
