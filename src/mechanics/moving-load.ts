import { reactionsOnly, type Response } from './effects';
import { endShear, type Frame, restrain, restrainOverhang } from './frame';
import { Gatherer, type Turns } from './neighbours';

/**
 * The worst that one point load does, tried at every station in turn. Read it as a `patterned` term.
 * It gives forces only: deflection under a point load is found by placing it.
 */
export function respondToMovingLoad(frame: Frame, load: number): Response {
  const { x, cos, sin } = frame.mesh;
  const gatherer = new Gatherer(frame, 'worst');
  const { raising, lowering } = gatherer;
  const turns = frame.bays.map((bay, index): Turns => {
    const { first, last, length } = bay;
    const turn: Turns = { left: [0, 0], right: [0, 0] };
    for (let under = first; under <= last; under++) {
      const distance = x[under] - x[first];
      // By reciprocity, the end rotations under the load are the deflections here under unit end moments.
      const ends = bay.isSpan
        ? restrain(bay, load * frame.fromLeftMoment[under], -load * frame.fromRightMoment[under])
        : restrainOverhang(bay, -load * (bay.left === undefined ? length - distance : distance));
      const leftShear = bay.isSpan
        ? load * (1 - distance / length) + endShear(bay, ends)
        : bay.left === undefined
          ? 0
          : load;
      const leftMoment = bay.right === undefined ? -load * distance : ends.leftMoment;
      for (let at = first; at <= last; at++) {
        const moment = leftMoment + leftShear * (x[at] - x[first]) - load * Math.max(0, x[at] - x[under]);
        if (moment > raising.moment[at]) raising.moment[at] = moment;
        if (moment < lowering.moment[at]) lowering.moment[at] = moment;
        if (at <= under && leftShear > raising.shear[at]) raising.shear[at] = leftShear;
        if (at >= under && leftShear - load < lowering.shear[at]) lowering.shear[at] = leftShear - load;
      }
      gatherer.addReactions(index, leftShear, leftShear - load, ends);
      turn.left = [Math.max(turn.left[0], ends.leftTurn), Math.min(turn.left[1], ends.leftTurn)];
      turn.right = [Math.max(turn.right[0], ends.rightTurn), Math.min(turn.right[1], ends.rightTurn)];
    }
    for (const { shear, axial } of [raising, lowering]) {
      for (let at = first; at <= last; at++) {
        axial[at] = shear[at] * sin[at];
        shear[at] *= cos[at];
      }
    }
    return turn;
  });
  gatherer.spread(turns);
  return { own: reactionsOnly(frame.mesh), raising, lowering };
}
