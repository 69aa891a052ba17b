// Minimum-cost flow by the primal network simplex method.
//
// Finds flows with 0 <= flow <= capacity that leave each node's supply (negative for a demand) in balance, at the
// least total cost. Supplies must sum to zero, and all numbers must be whole, which keeps the arithmetic exact.

export const UNLIMITED = 2 ** 30;

export class FlowNetwork {
  readonly supply: Int32Array;
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly capacity: number[] = [];
  readonly cost: number[] = [];

  constructor(nodes: number) {
    this.supply = new Int32Array(nodes);
  }

  /** Returns the arc's index. */
  addArc(from: number, to: number, cost: number, capacity = UNLIMITED): number {
    this.from.push(from);
    this.to.push(to);
    this.capacity.push(capacity);
    return this.cost.push(cost) - 1;
  }
}

export interface OptimalFlow {
  flow: Int32Array;
  /** The proof: an arc is full where cost + potential[from] - potential[to] is negative, and empty where positive. */
  potential: Float64Array;
}

export function solveMinCostFlow(network: FlowNetwork): OptimalFlow {
  return new NetworkSimplex(network).solve();
}

const NONE = -1;
// The way an arc's flow may change, as a sign.
const [EMPTY, IN_TREE, FULL] = [1, 0, -1];

class NetworkSimplex {
  // The arcs: the network's own, then an artificial one between each node and the root.
  readonly #arcs: number;
  readonly #from: Int32Array;
  readonly #to: Int32Array;
  readonly #capacity: Int32Array;
  readonly #cost: Float64Array;
  readonly #flow: Int32Array;
  readonly #state: Int8Array;
  #searchFrom = 0;

  // The spanning tree, with each node's children in a doubly linked list.
  readonly #parent: Int32Array;
  readonly #parentArc: Int32Array;
  readonly #depth: Int32Array;
  readonly #firstChild: Int32Array;
  readonly #nextSibling: Int32Array;
  readonly #previousSibling: Int32Array;
  readonly #potential: Float64Array;

  constructor(network: FlowNetwork) {
    const root = network.supply.length;
    this.#arcs = network.cost.length;
    const size = this.#arcs + root;
    this.#from = new Int32Array(size);
    this.#to = new Int32Array(size);
    this.#capacity = new Int32Array(size).fill(UNLIMITED);
    this.#cost = new Float64Array(size);
    this.#flow = new Int32Array(size);
    this.#state = new Int8Array(size).fill(EMPTY, 0, this.#arcs);
    this.#from.set(network.from);
    this.#to.set(network.to);
    this.#capacity.set(network.capacity);
    this.#cost.set(network.cost);

    const links = (): Int32Array => new Int32Array(root + 1).fill(NONE);
    this.#parent = links();
    this.#parentArc = links();
    this.#firstChild = links();
    this.#nextSibling = links();
    this.#previousSibling = links();
    this.#depth = new Int32Array(root + 1).fill(1, 0, root);
    this.#potential = new Float64Array(root + 1);

    // Dearer than any real path, so that artificial arcs empty whenever the supplies can be met.
    const penalty = (root + 1) * network.cost.reduce((most, cost) => Math.max(most, Math.abs(cost)), 1);
    network.supply.forEach((supply, node) => {
      const arc = this.#arcs + node;
      this.#from[arc] = supply >= 0 ? node : root;
      this.#to[arc] = supply >= 0 ? root : node;
      this.#flow[arc] = Math.abs(supply);
      this.#cost[arc] = penalty;
      this.#potential[node] = supply >= 0 ? -penalty : penalty;
      this.#attach(node, root, arc);
    });
  }

  solve(): OptimalFlow {
    for (let arc = this.#enteringArc(); arc !== NONE; arc = this.#enteringArc()) this.#pivot(arc);
    if (this.#flow.subarray(this.#arcs).some((flow) => flow > 0)) throw new Error('No flow meets these supplies.');
    return { flow: this.#flow.subarray(0, this.#arcs), potential: this.#potential.subarray(0, -1) };
  }

  /** The most promising arc of the next block that has one; NONE at the optimum. */
  #enteringArc(): number {
    const [arcs, from, to, cost, state, potential] = [
      this.#arcs,
      this.#from,
      this.#to,
      this.#cost,
      this.#state,
      this.#potential,
    ];
    const block = Math.max(16, Math.ceil(Math.sqrt(arcs)));
    let best = NONE;
    let bestChange = 0;
    let arc = this.#searchFrom;
    for (let seen = 0; seen < arcs && best === NONE; seen += block) {
      for (let left = block; left > 0; left--) {
        const change = state[arc] * (cost[arc] + potential[from[arc]] - potential[to[arc]]);
        if (change < bestChange) {
          best = arc;
          bestChange = change;
        }
        if (++arc === arcs) arc = 0;
      }
    }
    this.#searchFrom = arc;
    return best;
  }

  /** Sends flow round the cycle that the arc closes: down the tree to `tail`, across to `head`, and up again. */
  #pivot(arc: number): void {
    const direction = this.#state[arc];
    const tail = direction === EMPTY ? this.#from[arc] : this.#to[arc];
    const head = direction === EMPTY ? this.#to[arc] : this.#from[arc];
    const apex = this.#commonAncestor(tail, head);

    // Among equally tight arcs the last one round the cycle leaves, which rules out cycling (Cunningham's rule).
    let amount = this.#capacity[arc];
    let cut = NONE;
    let cutSide = NONE;
    for (let node = tail; node !== apex; node = this.#parent[node]) {
      const room = this.#room(this.#parentArc[node], this.#parent[node]);
      if (room >= amount) continue;
      amount = room;
      cut = node;
      cutSide = tail;
    }
    for (let node = head; node !== apex; node = this.#parent[node]) {
      const room = this.#room(this.#parentArc[node], node);
      if (room > amount) continue;
      amount = room;
      cut = node;
      cutSide = head;
    }

    if (amount > 0) {
      this.#flow[arc] += direction * amount;
      this.#sendUp(tail, apex, -amount);
      this.#sendUp(head, apex, amount);
    }
    if (cut === NONE) {
      this.#state[arc] = -direction;
      return;
    }
    const leaving = this.#parentArc[cut];
    this.#state[leaving] = this.#flow[leaving] === 0 ? EMPTY : FULL;
    this.#state[arc] = IN_TREE;
    this.#rehang(cutSide, cut, cutSide === tail ? head : tail, arc);
  }

  #commonAncestor(a: number, b: number): number {
    while (a !== b) {
      if (this.#depth[a] >= this.#depth[b]) a = this.#parent[a];
      else b = this.#parent[b];
    }
    return a;
  }

  /** How much more can pass along a tree arc, starting from one of its ends. */
  #room(arc: number, start: number): number {
    return this.#from[arc] === start ? this.#capacity[arc] - this.#flow[arc] : this.#flow[arc];
  }

  #sendUp(node: number, apex: number, amount: number): void {
    for (; node !== apex; node = this.#parent[node]) {
      const arc = this.#parentArc[node];
      this.#flow[arc] += this.#from[arc] === node ? amount : -amount;
    }
  }

  /** Takes the subtree under `cut` and hangs it by `top`, one of its nodes, from `hook`. */
  #rehang(top: number, cut: number, hook: number, arc: number): void {
    const reducedCost = this.#cost[arc] + this.#potential[this.#from[arc]] - this.#potential[this.#to[arc]];
    const shift = this.#to[arc] === top ? reducedCost : -reducedCost;
    for (let node = top; hook !== cut;) {
      const oldParent = this.#parent[node];
      const oldArc = this.#parentArc[node];
      this.#detach(node);
      this.#attach(node, hook, arc);
      hook = node;
      arc = oldArc;
      node = oldParent;
    }
    for (let node = top; node !== NONE; node = this.#nextBelow(top, node)) {
      this.#potential[node] += shift;
      this.#depth[node] = this.#depth[this.#parent[node]] + 1;
    }
  }

  /** The next node of the subtree under `top`, parents first. */
  #nextBelow(top: number, node: number): number {
    if (this.#firstChild[node] !== NONE) return this.#firstChild[node];
    while (node !== top && this.#nextSibling[node] === NONE) node = this.#parent[node];
    return node === top ? NONE : this.#nextSibling[node];
  }

  #attach(node: number, parent: number, arc: number): void {
    const sibling = this.#firstChild[parent];
    this.#parent[node] = parent;
    this.#parentArc[node] = arc;
    this.#nextSibling[node] = sibling;
    this.#previousSibling[node] = NONE;
    if (sibling !== NONE) this.#previousSibling[sibling] = node;
    this.#firstChild[parent] = node;
  }

  #detach(node: number): void {
    const previous = this.#previousSibling[node];
    const next = this.#nextSibling[node];
    if (previous === NONE) this.#firstChild[this.#parent[node]] = next;
    else this.#nextSibling[previous] = next;
    if (next !== NONE) this.#previousSibling[next] = previous;
  }
}
