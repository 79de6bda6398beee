/** A map as it was and as it is, as far as there are drawings of it. */
export function mapsHtml(old: string | undefined, current: string | undefined): string {
  const drawings = Object.entries({ Old: old, New: current }).flatMap(([side, svg]) => {
    if (svg === undefined) return [];
    const address = `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
    return `<div><p class="note">${side}</p><img src="${address}" alt="${side} map"></div>`;
  });
  return drawings.length > 0 ? `<div class="maps">${drawings.join('')}</div>` : '';
}
