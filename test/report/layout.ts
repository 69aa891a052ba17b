import { pdfLayout } from '../support/pdf-text.ts';

/** Texts that cross a margin or lie on another, from all pages. */
export async function misplacedTexts(bytes: Uint8Array) {
  return (await pdfLayout(bytes)).flatMap(({ width, height, texts }) =>
    texts.filter(
      (a) =>
        a.left < 39 ||
        a.right > width - 39 ||
        a.top < 30 ||
        a.bottom > height - 30 ||
        texts.some(
          (b) => a !== b && a.left < b.right - 0.01 && b.left < a.right - 0.01 && a.top < b.bottom && b.top < a.bottom,
        ),
    ),
  );
}
