export const UNGROUPED = -1;

/** A partition of the facets, filled one group at a time. */
export class Groups {
  /** The group of each facet. */
  readonly owners: Int32Array;
  /** The facets, group after group; group g has those from `starts[g]` up to `starts[g + 1]`. */
  readonly members: Uint32Array;
  readonly starts: number[] = [0];
  /** How many facets have a group, the open one included. */
  size = 0;

  constructor(facetCount: number) {
    this.owners = new Int32Array(facetCount).fill(UNGROUPED);
    this.members = new Uint32Array(facetCount);
  }

  /** The number of closed groups, which is also the open group's number. */
  get count(): number {
    return this.starts.length - 1;
  }

  add(facet: number): void {
    this.owners[facet] = this.count;
    this.members[this.size++] = facet;
  }

  close(): void {
    this.starts.push(this.size);
  }

  largestOf(group: number, areas: Float64Array): number {
    return this.facetsOf(group).reduce((best, facet) => (areas[facet] > areas[best] ? facet : best));
  }

  facetsOf(group: number): Uint32Array {
    return this.members.subarray(this.starts[group], this.starts[group + 1] ?? this.size);
  }
}
