/** Something to tell the user of how a table was taken. */
export interface Remark {
  readonly sentence: string;
  readonly doubtful?: boolean;
}
