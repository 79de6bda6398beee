import { createRequire } from 'node:module';

/** The fonts that ship with Cohortpress. No system font ever reaches an output. */
export const SANS_FAMILY = 'Source Sans 3';
export const SERIF_FAMILY = 'Source Serif 4';

export type FontStyle = '400Regular' | '400Regular_Italic' | '600SemiBold' | '600SemiBold_Italic';

export function fontFile(family: typeof SANS_FAMILY | typeof SERIF_FAMILY, style: FontStyle): string {
  const name = family.toLowerCase().replaceAll(' ', '-');
  return createRequire(import.meta.url).resolve(
    `@expo-google-fonts/${name}/${style}/${family.replaceAll(' ', '')}_${style}.ttf`,
  );
}
