import type { Galley } from './galley.js';
import type { Step } from './piece.js';

/** What a plan avoids. Each fault is as bad as leaving this share of a page empty. */
const AS_BAD_AS = {
  brokenTable: 0.4,
  /** A page ends between an exhibit and the prose or code that introduces it. */
  partedLeadIn: 0.25,
  /** For each exhibit. */
  sectionPassed: 0.33,
  subsectionPassed: 0.14,
  pageOfTextPassed: 0.2,
  float: 0.08,
  /** Text ends so near the foot of a page that Typst may decide otherwise. */
  closeCall: 0.2,
  /** At the least scale. */
  shrunk: 0.15,
  /** The page before an appendix, or the last, has next to nothing on it. */
  bareEnd: 0.2,
  page: 0.14,
};

/** One way to set the report up to some piece. Costs are squares, so that two narrow gaps are better than a wide one. */
export class Draft {
  constructor(
    readonly galley: Galley,
    /** The exhibits that the text has passed. */
    public waiting: readonly number[] = [],
    private faults = 0,
    private last?: Link,
  ) {}

  copy(): Draft {
    return new Draft(this.galley.copy(), this.waiting, this.faults, this.last);
  }

  charge(fault: keyof typeof AS_BAD_AS, times = 1): void {
    this.faults += times * AS_BAD_AS[fault] ** 2;
  }

  write(step: Step): void {
    this.last = { step, before: this.last };
  }

  get cost(): number {
    const { waste, pages, filled } = this.galley;
    return this.faults + waste + (pages + filled) * AS_BAD_AS.page ** 2;
  }

  get steps(): Step[] {
    const steps: Step[] = [];
    for (let link = this.last; link; link = link.before) steps.push(link.step);
    return steps.reverse();
  }
}

/** Drafts share the steps that they have in common. */
interface Link {
  step: Step;
  before?: Link;
}
