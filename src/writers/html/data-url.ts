export function dataUrl(mediaType: string, content: string | Uint8Array): string {
  return `data:${mediaType};base64,${Buffer.from(content).toString('base64')}`;
}
