/** What is known of each row, or of each column. */
export interface Annotation {
  name: string;
  /** Empty where there is none. */
  values: string[];
  /** Chosen colours, as `#rrggbb`. */
  colors?: [value: string, color: string][];
}

/** A table of numbers, such as genes by samples. Names may repeat; a row is known by its place. */
export interface Matrix {
  rowNames: string[];
  columnNames: string[];
  /** By rows. NaN where a value is missing. */
  values: Float64Array;
  rowAnnotations?: Annotation[];
  columnAnnotations?: Annotation[];
  /** The `$key=value` lines of an `.eheatmap` file, but for its annotations. */
  parameters?: [key: string, value: string][];
}
