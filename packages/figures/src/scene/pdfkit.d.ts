// The part of PDFKit that is used here. Its published types predate its ES modules.
declare module 'pdfkit' {
  export class PDFDocument {
    constructor(options: { autoFirstPage: false; font: Uint8Array; info: object });
    addPage(options: { size: number[]; margin: number }): this;
    on(event: 'data', listener: (chunk: Uint8Array<ArrayBuffer>) => void): this;
    on(event: 'end' | 'error', listener: (error?: Error) => void): this;
    end(): void;
    save(): this;
    restore(): this;
    scale(factor: number): this;
    translate(x: number, y: number): this;
    rotate(degrees: number): this;
    moveTo(x: number, y: number): this;
    lineTo(x: number, y: number): this;
    rect(x: number, y: number, width: number, height: number): this;
    circle(x: number, y: number, radius: number): this;
    clip(): this;
    opacity(opacity: number): this;
    lineWidth(width: number): this;
    lineJoin(join: 'round'): this;
    lineCap(cap: 'square'): this;
    dash(pattern: number[]): this;
    fillColor(color: string): this;
    strokeColor(color: string): this;
    fill(): this;
    stroke(): this;
    image(url: string, x: number, y: number, size: { width: number; height: number }): this;
    registerFont(name: string, bytes: Uint8Array): this;
    font(name: string): this;
    fontSize(size: number): this;
    widthOfString(text: string): number;
    text(text: string, x: number, y: number, options: { lineBreak: false; baseline: 'alphabetic' }): this;
  }
}
