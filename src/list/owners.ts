/** The item that each top-level node belongs to: its wrapper, and the nodes beside it. */
export class Owners<Item> extends WeakMap<Node, Item> {
  /** The nearest item around a node that passes the test. The search ends below the boundary. */
  around(start: Node, boundary?: Node, test: (item: Item) => boolean = () => true): Item | undefined {
    // A boundary saves time too: reading any property of a `<form>` costs a visit to all its fields.
    for (let node: Node | null = start; node && node !== boundary; node = node.parentNode) {
      const item = this.get(node)
      if (item && test(item)) return item
    }
  }
}
