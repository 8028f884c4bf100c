import { type Effects, noEffects, reactionsOnly } from './effects';
import { endDeflection, endMoment, endShear, type EndState, type Frame, type FrameBay } from './frame';

/** The largest and least rotations that a bay's own load gives its two supports. */
export interface Turns {
  left: [most: number, least: number];
  right: [most: number, least: number];
}

/** Gathers effects that raise a figure apart from those that lower it: as a sum, or as the worst one alone. */
export class Gatherer {
  readonly raising: Effects;
  readonly lowering: Effects;

  constructor(
    private readonly frame: Frame,
    private readonly mode: 'sum' | 'worst',
  ) {
    // A lone bay has no neighbours to sum.
    const start = mode === 'sum' && frame.bays.length === 1 ? reactionsOnly : noEffects;
    this.raising = start(frame.mesh);
    this.lowering = start(frame.mesh);
  }

  /** Adds one effect that may lie anywhere between `a` and `b`, or be absent. */
  add(name: keyof Effects, at: number, a: number, b = a): void {
    const raising = this.raising[name];
    const lowering = this.lowering[name];
    raising[at] = this.join(raising[at], Math.max(a, b, 0));
    lowering[at] = this.join(lowering[at], Math.min(a, b, 0));
  }

  /** Adds the reactions of a bay's own load, from the vertical shears at its ends and the rotations there. */
  addReactions(index: number, leftShear: number, rightShear: number, ends: EndState): void {
    const { bays } = this.frame;
    const before = bays[index - 1];
    const { left, right } = bays[index];
    const after = bays[index + 1];
    if (left !== undefined)
      this.add('reaction', left, leftShear - (before ? ends.leftTurn * endShear(before, before.turnedRight) : 0));
    if (right !== undefined)
      this.add('reaction', right, -rightShear + (after ? ends.rightTurn * endShear(after, after.turnedLeft) : 0));
  }

  /** Carries each bay's end rotations along the strip, both ways, and adds what they do to the other bays. */
  spread(turns: Turns[]): void {
    const { bays } = this.frame;
    for (const rightward of [true, false]) {
      let most = 0;
      let least = 0;
      for (let count = 0; count < bays.length; count++) {
        const index = rightward ? count : bays.length - 1 - count;
        const bay = bays[index];
        const ends = rightward ? bay.turnedLeft : bay.turnedRight;
        const carry = bay.isSpan ? (rightward ? ends.rightTurn : ends.leftTurn) : 0;
        if (most !== 0 || least !== 0) {
          this.addTurned(bay, ends, most, least);
          const [far, next] = rightward ? [bay.right, bays[index + 1]] : [bay.left, bays[index - 1]];
          const onward = next ? carry * endShear(next, rightward ? next.turnedLeft : next.turnedRight) : 0;
          const reaction = (onward - endShear(bay, ends)) * (rightward ? 1 : -1);
          if (far !== undefined) this.add('reaction', far, most * reaction, least * reaction);
        }
        const own = rightward ? turns[index].right : turns[index].left;
        [most, least] = [
          this.join(Math.max(most * carry, least * carry), Math.max(own[0], 0)),
          this.join(Math.min(most * carry, least * carry), Math.min(own[1], 0)),
        ];
      }
    }
  }

  private addTurned(bay: FrameBay, ends: EndState, most: number, least: number): void {
    const { cos, sin } = this.frame.mesh;
    const shear = endShear(bay, ends);
    for (let at = bay.first; at <= bay.last; at++) {
      const moment = endMoment(this.frame, bay, ends, at);
      const deflection = endDeflection(this.frame, bay, ends, at);
      this.add('moment', at, most * moment, least * moment);
      this.add('shear', at, most * shear * cos[at], least * shear * cos[at]);
      this.add('axial', at, most * shear * sin[at], least * shear * sin[at]);
      this.add('deflection', at, most * deflection, least * deflection);
    }
  }

  /** Both are of one sign. */
  private join(a: number, b: number): number {
    return this.mode === 'sum' ? a + b : Math.abs(a) > Math.abs(b) ? a : b;
  }
}
