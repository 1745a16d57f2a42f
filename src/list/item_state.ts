export type ItemState =
  /** Built, and not in the list yet. */
  | "draft"
  | "live"
  /** Still live, while its removal waits for an answer. */
  | "pending"
  /** Flagged, and still in sight. */
  | "fading"
  /** Hidden, and posting its deletion. */
  | "flagged"
  /** Out of the list and the form's data, and still in sight. */
  | "leaving"
  /** Out of the page, with its place kept. */
  | "detached"
  | "gone"

const TRANSITIONS = {
  insert: { draft: "live" },
  hold: { live: "pending" },
  resume: { pending: "live" },
  flag: { live: "fading", pending: "fading" },
  dismiss: { live: "leaving", pending: "leaving", fading: "leaving", flagged: "leaving" },
  vanish: { fading: "flagged", leaving: "detached" },
  restore: { fading: "live", flagged: "live", detached: "live" },
} satisfies Record<string, Partial<Record<ItemState, ItemState>>>

export type Transition = keyof typeof TRANSITIONS | "drop"

/** Anything can be dropped. Any other transition that does not start from the state leaves it as it is. */
export function nextState(state: ItemState, transition: Transition): ItemState {
  if (transition === "drop") return "gone"
  const outcomes: Partial<Record<ItemState, ItemState>> = TRANSITIONS[transition]
  return outcomes[state] ?? state
}
