import { PNG } from './documents.js';
import type { Files } from './project.js';

const rows = ['low', 'high'].flatMap((scenario, at) =>
  Array.from({ length: 61 }, (_, step) =>
    ['male', 'female'].flatMap((sex) =>
      ['0-19', '20-64', '65+'].map((age, group) => {
        const value = 400_000 * (group === 1 ? 3 : 1) + step * 3137 * (at + group) + sex.length * 1000;
        return `${scenario},${2020 + step},${sex},${age},${value}`;
      }),
    ),
  ).flat(),
);

const REPORT = String.raw`---
title: Population projections for Exampleland
subtitle: Made-up numbers that use each part of a page
publisher: An agency
authors: [An office]
date: March 2027
abstract: The population is projected for two scenarios.
---

# Results {#sec-results}

By 2080 there are {{value "people[scenario=high, year=2080]" scale="million" decimals=1}} million people[^a]
(@tbl-ages, @fig-growth), and $\frac{{a}}{b}$ of ${'`{{x}}`'} cost $100 and $200.

[^a]: On 1 January.

~~~table
id: ages
caption: Population by age and sex
data: people[year=2020..2080 by 30]
row_groups: [scenario]
rows: [year]
columns: [sex, age]
totals: [age]
scale: thousand
footnotes: [{ at: { year: 2020 }, text: Observed. }]
source: Made up.
~~~

~~~chart
id: growth
caption: Total population
alt: The population grows in both scenarios.
type: line
data: people
color: scenario
~~~

## Method

$$
{}_nq_x = \frac{n \cdot {}_nm_x}{1 + (n - {}_na_x) \cdot {}_nm_x} + \sum_{i=0}^{\omega} \ddot a_{\angl{n}} \left(1 + \widehat{xy}\right) - \overline{L}_x
$$ {#eq-q}

| Term | Meaning |
|---|---|
| $q_x$ | The chance of dying, from @eq-q |

![The county](map.png){#fig-map fig-alt="A grey square." width=10%}

~~~yaml
a_long_line: ${'abcdefghij'.repeat(12)}
~~~

# Detailed tables {.appendix}

~~~table
id: years
caption: Population by year
data: people
rows: [year]
columns: [scenario, sex, age]
totals: [age]
~~~

~~~table
id: stubs
caption: Population by sex and age
data: people[year=2080]
rows: [sex, age]
columns: [scenario]
totals: [age]
~~~
`;

/** A project, with made-up numbers, whose report `a` holds each kind of thing that a writer lays out. */
export const EVERY_FEATURE: Files = {
  'reports/a/model.yaml': 'inputs:\n  people: { file: people.csv, kind: count }\n',
  'reports/a/people.csv': ['scenario,year,sex,age,value', ...rows, ''].join('\n'),
  'reports/a/map.png': PNG,
  'reports/a/report.md': REPORT,
};
