/** `templates/places.json`, which is bundled so that no build has to read it, and caches notice a change to it. */
declare module '#places' {
  /** Wholes that tables list among their members, each with some members that show it to be so. */
  type Wholes = { whole: string[]; members: string[] }[];
  const places: { wholes: Wholes; sdmxWholes: Wholes; statcanWholes: Wholes; absAreas: string[] };
  export default places;
}
