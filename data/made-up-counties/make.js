// Writes population.csv. Every figure is invented: a smooth age curve, with a bulge and migrants to suit each county.
import { writeFileSync } from 'node:fs';

const bump = (age, centre, width) => Math.exp(-(((age - centre) / width) ** 2));

/** People of one sex in a young five-year group; a lasting bulge by age; and five-year growth of a cohort by age reached. */
const COUNTIES = {
  'Alder County': { size: 9000, bulge: (age) => 0.2 * bump(age, 30, 10), growth: (age) => 0.06 * bump(age, 27, 8) },
  'Birch County': { size: 1200, bulge: (age) => 1.5 * bump(age, 22, 4), growth: () => 0 },
  'Piñon County': { size: 500, bulge: (age) => 0.5 * bump(age, 70, 12), growth: (age) => 0.05 * bump(age, 67, 8) },
  'Tarn County': { size: 3, bulge: (age) => -0.9 * bump(age, 22, 6), growth: () => -0.05 },
};

const rows = ['area,year,sex,age,people'];
for (const [area, { size, bulge, growth }] of Object.entries(COUNTIES)) {
  for (const year of [2010, 2015]) {
    for (const [sex, lifespan] of Object.entries({ male: 80, female: 85 })) {
      for (let start = 0; start <= 85; start += 5) {
        const age = start + 2;
        const alive = Math.exp(-((age / lifespan) ** 7)) * (start === 85 ? 1.5 : 1);
        const cohort = 1 + 0.2 * bump(year - age, 1957, 9);
        const people = size * alive * cohort * (1 + bulge(age)) * (year === 2015 ? 1 + growth(age) : 1);
        rows.push([area, year, sex, start === 85 ? '85+' : `${start}-${start + 4}`, Math.round(people)].join());
      }
    }
  }
}
writeFileSync(new URL('population.csv', import.meta.url), `${rows.join('\n')}\n`);
