/** Resolves to the error, or to nothing when the record is gone. */
export async function deleteOnServer(url: string, item: Element): Promise<Error | undefined> {
  try {
    const headers = new URL(url, document.baseURI).origin === location.origin ? csrfHeaders(item) : []
    // A browser follows a 302 with the same method, and would send DELETE to the parent's address.
    const response = await fetch(url, { method: "DELETE", headers, redirect: "manual" })
    if (!response.ok && response.type !== "opaqueredirect")
      return new Error(`DELETE ${url} answered ${response.status}`)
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
