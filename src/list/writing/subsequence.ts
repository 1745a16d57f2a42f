interface Chain<Member> {
  last: Member
  index: number
  weight: number
  previous: Chain<Member> | undefined
}

/** The heaviest set of members that stand in `present` as they do in `wanted`. By default, that is the largest. */
export function alreadyInOrder<Member>(
  present: Member[],
  wanted: Member[],
  weightOf: (member: Member) => number = () => 1,
): Set<Member> {
  const indexes = new Map(present.map((member, index) => [member, index]))
  // This is a Fenwick tree: each slot holds the best chain that ends in a range of indexes before it.
  const slots: (Chain<Member> | undefined)[] = []
  const bestBefore = (index: number): Chain<Member> | undefined =>
    index > 0 ? better(slots[index], bestBefore(index & (index - 1))) : undefined

  for (const last of wanted.filter((member) => indexes.has(member))) {
    const index = indexes.get(last)!
    const previous = bestBefore(index)
    const chain = { last, index, previous, weight: weightOf(last) + (previous?.weight ?? 0) }
    for (let slot = index + 1; slot <= present.length; slot += slot & -slot) slots[slot] = better(slots[slot], chain)
  }

  const members = new Set<Member>()
  for (let chain = bestBefore(present.length); chain; chain = chain.previous) members.add(chain.last)
  return members
}

/** Of two chains with one weight, the one that ends earlier wins. */
function better<Member>(one?: Chain<Member>, other?: Chain<Member>): Chain<Member> | undefined {
  if (!one || !other) return one ?? other
  const lead = one.weight - other.weight || other.index - one.index
  return lead > 0 ? one : other
}
