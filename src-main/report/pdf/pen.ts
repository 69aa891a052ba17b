import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { Paper } from '../../model/plan.ts';

/** Sizes and positions are in points, from the page's top left corner. */
export interface Style {
  size: number;
  bold?: boolean;
  /** Dark grey, for what matters less. It survives a photocopier. */
  quiet?: boolean;
}

export type Align = 'left' | 'center' | 'right';

/** Text that fits the width it was wrapped to. */
export interface Line {
  text: string;
  style: Style;
  width: number;
  height: number;
}

const MARGIN = 40;
const LINE_SPACING = 1.25;
const GRAPHEMES = new Intl.Segmenter('en');

// The fonts built into PDF readers have no Polish, Greek or Cyrillic letters.
const fontFile = (name: string): string => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);

/** Measures and draws in black and grey, in one PDF. */
export class Pen {
  readonly left = MARGIN;
  readonly top = MARGIN;
  /** Between the margins. */
  readonly width: number;
  readonly bottom: number;
  readonly #pdf: PDFKit.PDFDocument;
  readonly #regular = fontFile('DejaVuSansCondensed');
  readonly #bold = fontFile('DejaVuSansCondensed-Bold');

  /** `date` stands in for the time of writing, so that the same content gives the same bytes. */
  constructor(paper: Paper, title: string, date: Date) {
    this.#pdf = new PDFDocument({
      size: paper,
      margin: 0,
      font: this.#regular,
      lang: 'en',
      displayTitle: true,
      info: { Title: title, Creator: 'Fleetshift', CreationDate: date },
    });
    this.width = this.#pdf.page.width - 2 * MARGIN;
    this.bottom = this.#pdf.page.height - MARGIN;
  }

  /** Breaks at spaces, hyphens and slashes, and inside a word only if it is wider than a whole line. */
  wrap(text: string, style: Style, width: number): Line[] {
    const measure = (part: string): number => this.#use(style).widthOfString(part.trimEnd());
    const line = (part: string): Line => ({
      text: part.trimEnd(),
      style,
      width: measure(part),
      height: style.size * LINE_SPACING,
    });
    // Line breaks and control characters from a spreadsheet's cell would print as boxes.
    const plain = text
      .normalize()
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim();
    const whole = line(plain);
    if (whole.width <= width) return [whole];

    const pieces = plain
      .split(/(?<=[ /-])(?! )/)
      .flatMap((word) => (measure(word) <= width ? word : Array.from(GRAPHEMES.segment(word), (g) => g.segment)));
    const parts = [''];
    for (const piece of pieces) {
      const last = parts.length - 1;
      if (parts[last] && measure(parts[last] + piece) > width) parts.push(piece);
      else parts[last] += piece;
    }
    return parts.map(line);
  }

  /** Writes lines one under another, aligned within `width`. */
  write(lines: Line[], x: number, y: number, width: number, align: Align = 'left'): void {
    for (const line of lines) {
      const indent = (width - line.width) * { left: 0, center: 0.5, right: 1 }[align];
      if (line.text) {
        this.#use(line.style)
          .fillColor(line.style.quiet ? '#444' : '#000')
          .text(line.text, x + indent, y, { lineBreak: false });
      }
      y += line.height;
    }
  }

  /** A line from margin to margin. */
  rule(y: number, weight: 'light' | 'heavy'): void {
    this.#pdf
      .moveTo(this.left, y)
      .lineTo(this.left + this.width, y)
      .lineWidth(weight === 'heavy' ? 1.1 : 0.4)
      .stroke(weight === 'heavy' ? '#000' : '#888');
  }

  /** A pale band from margin to margin. */
  shade(y: number, height: number): void {
    this.#pdf.rect(this.left, y, this.width, height).fill('#eee');
  }

  box(x: number, y: number, width: number, height: number): void {
    this.#pdf.roundedRect(x, y, width, height, 2).lineWidth(0.9).stroke('#000');
  }

  /** The PDF opens on its first page, so this is for the second and later. */
  turnPage(): void {
    this.#pdf.addPage();
  }

  /** Lists the current page in a PDF reader's side panel. */
  bookmark(title: string): void {
    this.#pdf.outline.addItem(title);
  }

  async finish(): Promise<Uint8Array> {
    this.#pdf.end();
    return new Uint8Array(await buffer(this.#pdf));
  }

  #use(style: Style): PDFKit.PDFDocument {
    return this.#pdf.font(style.bold ? this.#bold : this.#regular).fontSize(style.size);
  }
}

export function heightOf(parts: { height: number }[]): number {
  return parts.reduce((sum, part) => sum + part.height, 0);
}
