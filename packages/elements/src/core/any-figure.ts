// These reach the code of every kind of figure, so an element loads them only to open or save one.
export { drawFigure, readFigure, writeFigure } from '@egps/figures';
