import { flatMap } from '../../calc/lists';
import type { Notice } from '../../calc/source';
import { FOOT, INCH } from '../../calc/units';
import type { MemberDesign, PlacedBars } from '../result';
import type { BarSet, Detailing, Practice, Quantities } from './bars';
import { detailColumn } from './column';
import { faultsOf } from './faults';
import { markBars, weightOf, weightsBySize } from './marks';
import { isStrip, notesOf } from './notes';
import { bulkOfColumn, bulkOfRun } from './quantities';
import { detailRun } from './run';

export type * from './bars';

const trade = {
  SI: { stock: 12_000, lengthStep: 25, dimensionStep: 5 },
  US: { stock: 40 * FOOT, lengthStep: INCH, dimensionStep: INCH / 4 },
};

/** Absent where the member could not be designed. */
export function practiceOf({ detailing, units }: MemberDesign): Practice | undefined {
  if (!detailing) return undefined;
  const known = new Map<string, PlacedBars['lengths']>();
  const lengths: Practice['lengths'] = (size, top) => {
    const key = `${size.name} ${top}`;
    const found = known.get(key) ?? detailing.lengths(size, top);
    known.set(key, found);
    return found;
  };
  return Object.assign({}, detailing, trade[units], { lengths });
}

export function totalQuantities(all: Partial<Quantities>[]): Quantities {
  const sum = (item: keyof Quantities): number => all.reduce((total, each) => total + (each[item] ?? 0), 0);
  return { concrete: sum('concrete'), steel: sum('steel'), formwork: sum('formwork') };
}

function placeBars(
  design: MemberDesign,
  practice: Practice,
): Pick<Detailing, 'runs' | 'column' | 'quantities'> & { sets: BarSet[] } {
  const runs = design.runs.map((run) => detailRun(run, practice, isStrip(design)));
  const column = design.column && detailColumn(design.column, design.member.source, practice);
  const sets = [
    ...flatMap(runs, ({ running, cross, links }) => [...running, ...cross, ...links]),
    ...(column ? [...column.bars, ...column.ties] : []),
  ];
  const quantities = totalQuantities([
    ...runs.map((run) => bulkOfRun(run, design.kind === 'slab')),
    column ? bulkOfColumn(column.column) : {},
    ...sets.map((bars) => ({ steel: weightOf(bars, practice) })),
  ]);
  return { runs, column, quantities, sets };
}

// The drawings, the schedule and the notes of one sheet all ask for the same member.
const detailed = new WeakMap<MemberDesign, Detailing>();

/** Turns the record into real bars. A member that could not be designed has none. */
export function detailMember(design: MemberDesign): Detailing {
  const practice = practiceOf(design);
  if (!practice)
    return { runs: [], marks: [], quantities: totalQuantities([]), weights: [], notes: [], warnings: [], faults: [] };
  let detailing = detailed.get(design);
  if (!detailing) {
    const { sets, ...placed } = placeBars(design, practice);
    const marked = { ...placed, marks: markBars(sets, practice) };
    detailing = { ...marked, weights: weightsBySize(marked.marks), ...notesOf(design, marked, practice) };
    detailed.set(design, detailing);
  }
  return detailing;
}

const noticed = new WeakMap<MemberDesign, Notice[]>();

/** A warning for each bar of a passing member that cannot be anchored, bent or placed. */
export function detailingNotices(design: MemberDesign): Notice[] {
  const practice = design.status === 'pass' && practiceOf(design);
  if (!practice) return [];
  let notices = noticed.get(design);
  if (!notices) {
    // Most members have no fault, and need no marks.
    const isSound = design.runs.every(
      (run) => !faultsOf(detailRun(run, practice, isStrip(design), true), practice, String).length,
    );
    const faults = isSound ? [] : detailMember(design).faults;
    notices = faults.map(({ message, source }) => ({ severity: 'warning', code: 'detailing', message, source }));
    noticed.set(design, notices);
  }
  return notices;
}

/** The totals of `detailMember`, without the cost of marks and notes. */
export function quantitiesOf(design: MemberDesign): Quantities {
  const practice = practiceOf(design);
  return practice ? placeBars(design, practice).quantities : totalQuantities([]);
}
