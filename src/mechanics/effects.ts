import { type Mesh, zeros } from './mesh';

/** Effects at every station, and reactions at every support. Shear is normal to the axis, and compression positive. */
export interface Effects {
  moment: number[];
  shear: number[];
  axial: number[];
  deflection: number[];
  /** The vertical load itself, per plan length. */
  load: number[];
  reaction: number[];
}

export const effectNames = ['moment', 'shear', 'axial', 'deflection', 'load', 'reaction'] as const;

export function noEffects({ x, supports }: Mesh): Effects {
  const size = x.length;
  const reaction = zeros(supports.length);
  return {
    moment: zeros(size),
    shear: zeros(size),
    axial: zeros(size),
    deflection: zeros(size),
    load: zeros(size),
    reaction,
  };
}

/** The same, where only the reactions will be added to. */
export function reactionsOnly({ x, supports }: Mesh): Effects {
  const none = zeros(x.length);
  return { moment: none, shear: none, axial: none, deflection: none, load: none, reaction: zeros(supports.length) };
}

/**
 * What a load does, split so that any pattern of loaded bays can be read from it: the effect in each bay of that
 * bay's own load, and the sums of the other bays' effects that raise and that lower each figure.
 */
export interface Response {
  own: Effects;
  raising: Effects;
  lowering: Effects;
}

export function meanResponse(a: Response, b: Response): Response {
  const mean = (first: Effects, second: Effects): Effects => {
    const result = { ...first };
    for (const name of effectNames) result[name] = first[name].map((value, at) => (value + second[name][at]) / 2);
    return result;
  };
  return { own: mean(a.own, b.own), raising: mean(a.raising, b.raising), lowering: mean(a.lowering, b.lowering) };
}

/**
 * `whole` acts on every bay at once, and `patterned` on whichever bays are worst. `optional` is whole but may be absent,
 * and `reversible` is whole but may act either way.
 */
export type Arrangement = 'whole' | 'optional' | 'patterned' | 'reversible';

export interface Term {
  response: Response;
  factor: number;
  arrangement: Arrangement;
}

export interface Range {
  most: number[];
  least: number[];
}

function addTerm({ most, least }: Range, { response, factor, arrangement }: Term, name: keyof Effects): void {
  const own = response.own[name];
  const raising = response.raising[name];
  const lowering = response.lowering[name];
  // What it may give instead of its whole effect, as a share of that.
  const instead = arrangement === 'whole' ? 1 : arrangement === 'optional' ? 0 : -1;
  const isPatterned = arrangement === 'patterned';
  for (let at = 0; at < most.length; at++) {
    const here = own[at];
    const one = factor * (isPatterned ? (here > 0 ? here : 0) + raising[at] : here + raising[at] + lowering[at]);
    const other = isPatterned ? factor * ((here < 0 ? here : 0) + lowering[at]) : instead * one;
    most[at] += one > other ? one : other;
    least[at] += one > other ? other : one;
  }
}

/** The largest and least of one effect under a sum of terms. */
export function combine(terms: Term[], name: keyof Effects, size: number): Range {
  const range = { most: zeros(size), least: zeros(size) };
  for (const term of terms) addTerm(range, term, name);
  return range;
}

/** A range over several sums of terms, with the index of the one that gives each bound. */
export interface Envelope extends Range {
  mostFrom: number[];
  leastFrom: number[];
}

export function envelop(sums: Term[][], name: keyof Effects, size: number): Envelope {
  const { most, least } = combine(sums[0], name, size);
  const envelope = { most, least, mostFrom: zeros(size), leastFrom: zeros(size) };
  const next = combine([], name, size);
  for (let index = 1; index < sums.length; index++) {
    for (const term of sums[index]) addTerm(next, term, name);
    for (let at = 0; at < size; at++) {
      if (next.most[at] > most[at]) {
        most[at] = next.most[at];
        envelope.mostFrom[at] = index;
      }
      if (next.least[at] < least[at]) {
        least[at] = next.least[at];
        envelope.leastFrom[at] = index;
      }
      next.most[at] = next.least[at] = 0;
    }
  }
  return envelope;
}
