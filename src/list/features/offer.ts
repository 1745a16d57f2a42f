/** The names that a pack brings. A controller knows these of the packs that it lacks, so that it can say which to add. */
export interface Offer {
  pack: string
  actions?: readonly string[]
  methods?: readonly string[]
  getters?: readonly string[]
  values?: readonly string[]
  targets?: readonly string[]
  markers?: readonly string[]
  isEssential?: boolean
}
