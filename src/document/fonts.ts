import { createRequire } from 'node:module';

/** The fonts that ship with Cohortpress. No system font ever reaches an output. */
export const SANS_FAMILY = 'Source Sans 3';
export const SERIF_FAMILY = 'Source Serif 4';
export const CODE_FAMILY = 'Source Code Pro';
export const MATH_FAMILY = 'STIX Two Math';

export type FontFamily = typeof SANS_FAMILY | typeof SERIF_FAMILY | typeof CODE_FAMILY | typeof MATH_FAMILY;

export const FONT_STYLES = ['400Regular', '400Regular_Italic', '600SemiBold', '600SemiBold_Italic'] as const;
export type FontStyle = (typeof FONT_STYLES)[number];

/** A family's name in the packages that carry it: `source-sans-3`. */
export function fontSlug(family: FontFamily): string {
  return family.toLowerCase().replaceAll(' ', '-');
}

export function fontFile(family: FontFamily, style: FontStyle): string {
  return createRequire(import.meta.url).resolve(
    `@expo-google-fonts/${fontSlug(family)}/${style}/${family.replaceAll(' ', '')}_${style}.ttf`,
  );
}
